package unitdesk.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Locale;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.exchange.Json;
import unitdesk.filing.Totals;
import unitdesk.premium.Figure;
import unitdesk.premium.Lines;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.Worksheet;
import unitdesk.premium.WorksheetLine;
import unitdesk.reference.Reference;
import unitdesk.unit.Dollars;
import unitdesk.unit.Unit;

/** Prints the premium worksheet. */
@Command(name = "premium", description = "Prints the premium worksheet.")
final class PremiumCommand extends Subcommand {
    @Parameters(paramLabel = "FILE", description = "A unit file or WCSTAT file.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Print the worksheet as JSON; a list of them for several units.")
    private boolean json;

    @Override
    public Integer call() {
        Reference reference = cli().reference();
        ArrayNode sheets = Json.array();
        boolean complete = true;
        for (Unit unit : new Ledger(reference).units(file, cli().err())) {
            Review review = Review.of(unit, reference);
            if (json) {
                sheets.add(json(review.worksheet()));
            } else {
                print(unit, review.worksheet());
            }
            if (!isComplete(review.worksheet())) {
                complete = false;
                cli().err().println(file + ": The premium of " + unit.title() + " is incomplete.");
                PrintedFinding.of(file, review).stream()
                        .filter(printed -> printed.rule() == Rule.REQUIRED || printed.rule() == Rule.INVALID_VALUE)
                        .forEach(cli().err()::println);
            }
        }
        if (json) {
            cli().out().print(Json.write(sheets.size() == 1 ? sheets.get(0) : sheets));
        }
        return complete ? Cli.DONE : Cli.DATA_HAS_ERRORS;
    }

    private static boolean isComplete(Worksheet worksheet) {
        return worksheet.periods().stream()
                .flatMap(period -> period.lines().stream())
                .allMatch(line -> line.figure() instanceof Figure.Known);
    }

    private static ObjectNode json(Worksheet worksheet) {
        ObjectNode root = Json.object();
        for (PeriodSheet period : worksheet.periods()) {
            ObjectNode lines = root.withArrayProperty("periods").addObject().putObject("lines");
            period.lines().stream()
                    .filter(WorksheetLine::isAmount)
                    .forEach(line -> put(lines, Integer.toString(line.number()), line.figure()));
        }
        ObjectNode totals = root.putObject("totals");
        put(totals, Totals.PAYROLL, worksheet.payroll());
        put(totals, Totals.SUBJECT_PREMIUM, worksheet.total(Lines.SUBJECT_PREMIUM));
        put(totals, Totals.STANDARD_PREMIUM, worksheet.total(Lines.STANDARD_PREMIUM));
        return root;
    }

    private static void put(ObjectNode owner, String key, Figure figure) {
        owner.put(key, figure.value().map(Dollars::amount).orElse(null));
    }

    private void print(Unit unit, Worksheet worksheet) {
        PrintWriter out = cli().out();
        out.println(unit.title());
        for (int period = 0; period < worksheet.periods().size(); period++) {
            if (worksheet.periods().size() > 1) {
                out.println("Period " + (period + 1));
            }
            for (WorksheetLine line : worksheet.periods().get(period).lines()) {
                if (line.isInUse()) {
                    out.printf(Locale.ROOT, "%4d  %-32s%14s%n", line.number(), line.name(), line.text());
                    // A console's code page may not have the multiplication sign.
                    line.explanation().stream()
                            .filter(step -> line.isAmount())
                            .forEach(step -> out.println("        " + step.replace('×', 'x')));
                }
            }
        }
        out.println("Payroll " + worksheet.payroll() + "; subject premium " + worksheet.total(Lines.SUBJECT_PREMIUM)
                + "; standard premium " + worksheet.total(Lines.STANDARD_PREMIUM));
    }
}
