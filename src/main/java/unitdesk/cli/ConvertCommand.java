package unitdesk.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import unitdesk.check.Finding;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.exchange.Disk;
import unitdesk.exchange.UnitFile;
import unitdesk.reference.Reference;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Writes a unit file. */
@Command(name = "convert", description = "Writes a unit file from a WCSTAT file or another unit file.")
final class ConvertCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A unit file or WCSTAT file.")
    private Path file = Path.of("");

    @Option(
            names = {"-o", "--output"},
            paramLabel = "OUT",
            required = true,
            description = "The unit file to write.")
    private Path output = Path.of("");

    @Override
    public Integer call() {
        requireOther(output, Stream.of(file));
        Reference reference = cli().reference();
        List<Unit> units = new Ledger(reference).units(file, cli().err());
        boolean sound = true;
        for (Unit unit : units) {
            Review review = Review.of(unit, reference);
            List<Finding> bad = review.findings().stream()
                    .filter(finding -> finding.rule() == Rule.INVALID_VALUE && finding.unwritable())
                    .toList();
            Remark.of(file, new Review(unit, review.worksheet(), bad)).forEach(cli().err()::println);
            sound &= bad.isEmpty();
        }
        if (!sound) {
            throw new BadDataException("Nothing was written.");
        }
        Disk.write(output, UnitFile.write(units));
        cli().err().println("Wrote " + Shown.count(units.size(), "unit") + " to " + output + ".");
        return Cli.DONE;
    }
}
