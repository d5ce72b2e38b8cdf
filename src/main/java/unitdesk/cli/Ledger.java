package unitdesk.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import unitdesk.check.FileFinding;
import unitdesk.check.FilingReview;
import unitdesk.check.Finding;
import unitdesk.check.Outgoing;
import unitdesk.exchange.Contents;
import unitdesk.filing.CaseRecords;
import unitdesk.filing.Difference;
import unitdesk.filing.Filing;
import unitdesk.filing.Histories;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.filing.Picture;
import unitdesk.filing.ReadUnit;
import unitdesk.filing.ReportNumber;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Unit;

/** Reads files in order, and keeps each policy's history as it grows. */
final class Ledger {
    private final Histories histories = new Histories();
    private final Reference reference;

    Ledger(Reference reference) {
        this.reference = reference;
    }

    Histories histories() {
        return histories;
    }

    History historyOf(Unit unit) {
        return Link.of(unit.header()).map(histories::of).orElse(History.NONE);
    }

    /** Checks a filing against those before it, and adds it to them. */
    FilingReview take(Filing filing) {
        FilingReview review = FilingReview.of(filing, histories.of(filing), reference);
        histories.add(filing);
        return review;
    }

    /** Checks a unit against the history, and counts it as filed. A later level with no history stands for all before it. */
    Outgoing take(Unit unit) {
        History history = historyOf(unit);
        Outgoing outgoing = Outgoing.of(unit, history, reference);
        outgoing.filing().ifPresent(histories::add);
        if (history.isEmpty()
                && !unit.level().isFirst()
                && outgoing.review().findings().stream().noneMatch(Finding::unwritable)) {
            try {
                Filing whole = Difference.whole(unit, 0, reference);
                histories.add(whole);
                return new Outgoing(outgoing.review(), Optional.of(whole), Optional.empty());
            } catch (BadInputException e) {
                return outgoing.refused(String.valueOf(e.getMessage()));
            }
        }
        return outgoing;
    }

    /** Reads a file of which nothing may be lost. Warnings about it are passed on. */
    Contents readWhole(Path file, PrintWriter warnings) {
        Contents contents = Contents.read(file, reference.parser());
        String problems = contents.problems().stream()
                .map(problem -> PrintedFinding.of(file, problem).toString())
                .collect(Collectors.joining(System.lineSeparator()));
        if (contents.units().isEmpty() && contents.filings().isEmpty()) {
            throw new BadInputException(problems);
        }
        if (contents.problems().stream().map(FileFinding::of).anyMatch(FileFinding::isDamage)) {
            throw new BadDataException(problems);
        }
        if (!problems.isEmpty()) {
            warnings.println(problems);
        }
        return contents;
    }

    /** The units of a file. The filings of a WCSTAT file give one unit for each policy and level. */
    List<Unit> units(Path file, PrintWriter warnings) {
        Contents contents = readWhole(file, warnings);
        contents.filings().forEach(histories::add);
        List<Unit> units = new ArrayList<>(contents.units());
        Map<List<Object>, Long> toCome = contents.filings().stream()
                .collect(Collectors.groupingBy(Ledger::identity, HashMap::new, Collectors.counting()));
        for (Filing filing : contents.filings()) {
            boolean repeated = toCome.merge(identity(filing), -1L, Long::sum) > 0;
            History history = histories.of(filing);
            Optional<ReportNumber> missing = history.missing(filing.level());
            if (missing.isPresent()) {
                throw new BadDataException(file + ":" + filing.header().line() + ": Report " + filing.label()
                        + " of policy " + filing.link().policyNumber() + " holds only what changed, and report "
                        + missing.get() + " is not in the file.");
            }
            if (!repeated && history.last(filing.level()).orElseThrow().number().equals(filing.number())) {
                Picture picture = history.picture(filing.level()).orElseThrow();
                CaseRecords.strays(picture).stream().findFirst().ifPresent(stray -> {
                    throw new BadDataException(file + ":" + stray.line()
                            + ": This case record is a repeat, or has no loss record, so a unit cannot hold it.");
                });
                units.add(ReadUnit.of(picture, reference).unit());
            } else if (filing.whole()
                    && history.filings().stream().filter(Filing::whole).count() > 1) {
                throw new BadDataException(file + ":" + filing.header().line() + ": Policy "
                        + filing.link().policyNumber() + " has two first reports in the file.");
            }
        }
        return units;
    }

    private static List<Object> identity(Filing filing) {
        return List.of(filing.link(), filing.number());
    }
}
