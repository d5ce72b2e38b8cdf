package unitdesk.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import unitdesk.book.Reading;
import unitdesk.check.Outgoing;
import unitdesk.exchange.Contents;
import unitdesk.exchange.Disk;
import unitdesk.exchange.pdf.ReviewCopy;
import unitdesk.reference.Reference;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Writes the review copy. */
@Command(name = "print", description = "Writes a review copy as PDF, with each unit's findings.")
final class PrintCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A unit file or WCSTAT file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The PDF to write.")
    private Path output = Path.of("");

    @Option(names = "--after", paramLabel = "FILE", description = "What was filed before, oldest first.")
    private List<Path> after = new ArrayList<>();

    @Mixin
    private CarrierOptions carrier = new CarrierOptions();

    @Override
    public Integer call() {
        requireOther(
                output,
                Stream.of(Stream.of(file), after.stream(), carrier.files()).flatMap(paths -> paths));
        Reference reference = carrier.addTo(cli().reference(), cli().err());
        Ledger ledger = new Ledger(reference);
        Reading reading = new Reading(ledger.filedBefore(after, "", cli().err()));
        List<ReviewCopy> copies = copies(ledger.readWhole(file, cli().err()), reading, reference);
        Disk.write(output, ReviewCopy.pdf(copies));
        cli().err().println("Wrote " + Shown.count(copies.size(), "unit") + " to " + output + ".");
        return Cli.DONE;
    }

    private static List<ReviewCopy> copies(Contents contents, Reading reading, Reference reference) {
        List<ReviewCopy> copies = new ArrayList<>();
        for (Unit unit : contents.units()) {
            Outgoing outgoing = reading.takeAsFiled(unit).result();
            copies.add(new ReviewCopy(outgoing.review(), outgoing.filing(), List.of(), true, reference));
        }
        contents.filings()
                .forEach(filing -> copies.add(ReviewCopy.of(reading.take(filing).result(), reference)));
        return copies;
    }
}
