package unitdesk.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.check.FilingReview;
import unitdesk.check.Finding;
import unitdesk.check.Outgoing;
import unitdesk.exchange.Contents;
import unitdesk.filing.Difference;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.filing.Picture;
import unitdesk.filing.ReadUnit;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** Works out the filings of one export, and says what stands in their way. */
final class Batch {
    private final Reference reference;
    private final PrintWriter err;
    private final boolean force;
    private final Ledger ledger;
    private final List<Filing> filings = new ArrayList<>();
    private boolean hasEarlier;
    private boolean stopped;

    Batch(Reference reference, PrintWriter err, boolean force) {
        this.reference = reference;
        this.err = err;
        this.force = force;
        this.ledger = new Ledger(reference);
    }

    void filedBefore(Path file) {
        filedBefore(ledger.readWhole(file, err));
        hasEarlier = true;
    }

    private void filedBefore(Contents contents) {
        for (Filing filing : contents.filings()) {
            if (!filing.isLegible()) {
                PrintedFinding.of(contents.file(), ledger.take(filing)).stream()
                        .filter(PrintedFinding::isOpenError)
                        .forEach(err::println);
                throw new BadDataException(contents.file() + " is damaged, so it cannot stand for what was filed.");
            }
            ledger.histories().add(filing);
        }
        for (Unit unit : contents.units()) {
            Outgoing filed = ledger.take(unit);
            if (!filed.isWritable()) {
                report(contents.file(), filed);
                throw new BadDataException(contents.file() + " cannot have been filed as it stands.");
            }
        }
    }

    List<Filing> reports(List<Path> files) {
        List<Contents> all =
                files.stream().map(file -> ledger.readWhole(file, err)).toList();
        boolean alone = all.stream()
                        .mapToInt(contents ->
                                contents.units().size() + contents.filings().size())
                        .sum()
                == 1;
        for (Contents contents : all) {
            contents.units().forEach(unit -> send(contents.file(), unit, historyOf(contents.file(), unit, alone)));
            contents.filings().forEach(filing -> sendAgain(contents.file(), filing, alone));
        }
        return finished();
    }

    List<Filing> deletions(List<Path> files) {
        for (Path file : files) {
            Contents contents = ledger.readWhole(file, err);
            if (!hasEarlier) {
                filedBefore(contents);
            }
            Stream.concat(
                            contents.units().stream(),
                            contents.filings().stream()
                                    .map(filing -> ReadUnit.of(Picture.of(filing), reference)
                                            .unit()))
                    .collect(Collectors.toMap(
                            unit -> List.of(Link.of(unit.header()), unit.level()),
                            unit -> unit,
                            (one, later) -> later,
                            LinkedHashMap::new))
                    .values()
                    .forEach(unit -> delete(file, unit));
        }
        return finished();
    }

    private void delete(Path file, Unit unit) {
        History history = ledger.historyOf(unit);
        Unit emptied = Difference.deletion(unit);
        Picture filed = history.picture(ReportLevel.FIRST)
                .orElseThrow(
                        () -> new BadInputException("No --after file has the first report of " + unit.title() + ".")
                                .in(file));
        send(file, emptied.withHeader(ReadUnit.of(filed, reference).unit().header()), history);
    }

    /** A unit whose link data is not the one history's corrects that link data, if it is plainly the same policy. */
    private History historyOf(Path file, Unit unit, boolean alone) {
        History own = ledger.historyOf(unit);
        if (!own.isEmpty() || !hasEarlier || !alone || Link.of(unit.header()).isEmpty()) {
            return own;
        }
        List<History> alike = ledger.histories().all().stream()
                .filter(history -> history.picture(unit.level())
                        .map(picture -> ReadUnit.of(picture, reference).unit().header())
                        .filter(filed ->
                                filed.get(Header.NAME).equals(unit.header().get(Header.NAME)))
                        .isPresent())
                .toList();
        if (alike.size() != 1) {
            throw new BadInputException("No --after file is of " + unit.title()
                            + ". To correct link data, keep the insured's name as it was filed.")
                    .in(file);
        }
        err.println(file + ": The link data is not what was filed, so this report corrects it.");
        return alike.get(0);
    }

    private void send(Path file, Unit unit, History history) {
        Outgoing outgoing = Outgoing.of(unit, history, reference);
        report(file, outgoing);
        stopped |= !outgoing.isWritable()
                || !(force || outgoing.review().obstacles().isEmpty());
        if (outgoing.isUnchanged()) {
            err.println(file + ": " + unit.title() + " is the same as what was filed, so it is not exported.");
        }
        outgoing.filing().ifPresent(filing -> {
            filings.add(filing);
            ledger.histories().add(filing);
        });
    }

    /** A first report is read as a unit and written afresh. Any other goes out as it came, since it is a difference. */
    private void sendAgain(Path file, Filing filing, boolean alone) {
        if (filing.whole()) {
            FilingReview read = FilingReview.of(filing, History.NONE, reference);
            if (read.fileFindings().isEmpty() && read.review().obstacles().isEmpty()) {
                send(file, read.review().unit(), historyOf(file, read.review().unit(), alone));
                return;
            }
        }
        FilingReview review = ledger.take(filing);
        PrintedFinding.of(file, review).forEach(err::println);
        stopped |= review.review().findings().stream().anyMatch(Finding::unwritable)
                || (!force && review.tally().errors() > 0);
        filings.add(filing);
    }

    private void report(Path file, Outgoing outgoing) {
        PrintedFinding.of(file, outgoing.review()).forEach(err::println);
        outgoing.refusal()
                .ifPresent(why ->
                        err.println(file + ": " + outgoing.review().unit().title() + ": " + why));
    }

    private List<Filing> finished() {
        if (stopped || filings.isEmpty()) {
            throw new BadDataException("Nothing was written.");
        }
        return filings;
    }
}
