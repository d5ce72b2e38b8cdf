package unitdesk.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.exchange.Disk;
import unitdesk.exchange.UnitFile;
import unitdesk.exchange.table.LossBasis;
import unitdesk.exchange.table.TableFile;
import unitdesk.exchange.table.TableImport;
import unitdesk.exchange.table.Target;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Claim;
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

    @Option(
            names = "--exposures",
            paramLabel = "TABLE",
            description = "A CSV, TSV or xlsx file whose rows are added to the unit's exposure.")
    private @Nullable Path exposures;

    @Option(
            names = "--losses",
            paramLabel = "TABLE",
            description = "A loss run, whose claims are added or, by claim number, updated.")
    private @Nullable Path losses;

    @Option(
            names = "--gross",
            description = "The loss run's amounts are gross: take each claim's recoveries and fraud off them.")
    private boolean gross;

    @Option(names = "--net", description = "The loss run's amounts have had recoveries and fraud taken off.")
    private boolean net;

    @Override
    public Integer call() {
        if (gross && net) {
            throw new BadInputException("Amounts are either gross or net. Leave out --gross or --net.");
        }
        requireOther(output, Stream.of(file, exposures, losses).filter(Objects::nonNull));
        Reference reference = cli().reference();
        List<Unit> units = withTable(
                withTable(new Ledger(reference).units(file, cli().err()), Target.EXPOSURES, exposures, reference),
                Target.LOSSES,
                losses,
                reference);
        boolean sound = true;
        for (Unit unit : units) {
            Review bad = Review.of(unit, reference)
                    .only(finding -> finding.rule() == Rule.INVALID_VALUE && finding.unwritable());
            PrintedFinding.of(file, bad).forEach(cli().err()::println);
            sound &= bad.findings().isEmpty();
        }
        if (!sound) {
            throw new BadDataException("Nothing was written.");
        }
        Disk.write(output, UnitFile.write(units));
        cli().err().println("Wrote " + Shown.count(units.size(), "unit") + " to " + output + ".");
        return Cli.DONE;
    }

    private List<Unit> withTable(List<Unit> units, Target target, @Nullable Path table, Reference reference) {
        if (table == null) {
            return units;
        }
        if (units.size() > 1) {
            throw new BadInputException(file + " has " + units.size() + " units, and a table's rows go to one.");
        }
        TableFile read = TableFile.read(table, target.fields());
        TableImport rows = new TableImport(target, read, TableImport.usualMapping(target, read.table()), reference);
        List<String> faults = Stream.of(
                        Stream.of("The table has no row of headings that UnitDesk knows.")
                                .filter(any -> read.table().headings().stream().allMatch(String::isEmpty)),
                        rows.obstacle().stream(),
                        rows.badCells().keySet().stream().map(rows::describe),
                        rows.overlookedAmount().stream(),
                        doubt(rows, units.get(0)).stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        (faults.isEmpty() ? rows.leftOut() : faults)
                .forEach(words -> cli().err().println(table + ": " + words));
        if (!faults.isEmpty()) {
            throw new BadDataException("Nothing was written.");
        }
        return List.of(rows.applyTo(
                units.get(0), 0, List::size, gross ? LossBasis.GROSS : net ? LossBasis.NET : LossBasis.UNSAID));
    }

    /** A claim whose recovery has only its code is left to the check, as nothing could be taken off it. */
    private Optional<String> doubt(TableImport rows, Unit unit) {
        if (gross) {
            return rows.cannotBeNetted(unit);
        }
        List<String> numbers = rows.offsetClaims(unit).stream()
                .filter(claim -> !claim.offsets().isEmpty())
                .map(claim -> claim.entry(Claim.NUMBER).text())
                .toList();
        return net || numbers.isEmpty()
                ? Optional.empty()
                : Optional.of("A recovery or fraud has come off " + Shown.list(numbers, "and")
                        + ". Say whether the table's amounts are before that, with --gross, or after it, with --net.");
    }
}
