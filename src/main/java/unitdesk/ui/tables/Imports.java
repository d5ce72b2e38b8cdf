package unitdesk.ui.tables;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Supplier;
import unitdesk.exchange.table.ListImport;
import unitdesk.exchange.table.Preview;
import unitdesk.exchange.table.Question;
import unitdesk.exchange.table.TableAnswers;
import unitdesk.exchange.table.TableImport;
import unitdesk.exchange.table.TableSource;
import unitdesk.exchange.table.Target;
import unitdesk.exchange.table.UnitImport;
import unitdesk.month.Month;
import unitdesk.month.MonthImport;
import unitdesk.reference.CarrierList;
import unitdesk.reference.Columns;
import unitdesk.reference.Reference;
import unitdesk.ui.desk.Assist;
import unitdesk.ui.desk.Defaults;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.exposure.PeriodActions;
import unitdesk.ui.parts.Sheets;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Internal;
import unitdesk.unit.Parser;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** Reads a table off the window's thread, previews it, and puts it into the open draft or one of the carrier's lists. */
@Internal
public record Imports(Desk desk, Sheets sheets) {
    private record Read<P>(TableSource source, P preview, Optional<Question> sheets) {}

    void intoDraft(String title, Target target, Supplier<TableSource> read) {
        desk.editor().endVisit();
        Unit unit = desk.editor().current().unit();
        Reference reference = desk.settings().reference();
        int period = new PeriodActions(desk).current();
        RememberedAnswers remembered =
                new RememberedAnswers(desk.settings(), target.name().toLowerCase(Locale.ROOT));
        boolean hasPayroll = target == Target.EXPOSURES
                && desk.editor()
                        .current()
                        .worksheet()
                        .rows()
                        .anyMatch(premium ->
                                premium.row().isClass() && premium.row().keyed().has(Exposure.EXPOSURE));
        preview(
                title,
                read,
                remembered,
                remembered.read().with(hasPayroll ? TableAnswers.Payroll.REPLACE : TableAnswers.Payroll.ADD),
                (source, answers) -> new UnitImport(
                        TableImport.of(target, source, answers, reference),
                        List.of(unit),
                        Optional.of(period),
                        rows -> Defaults.endOfKeyedRows(rows, reference.tables())),
                hasPayroll ? List.of(UnitImport.PAYROLL) : List.of(),
                done -> {
                    Unit imported = done.units().get(0);
                    // An audit has payrolls and often no rates, which the carrier's loss costs may have.
                    desk.editor()
                            .edit(
                                    "Import",
                                    old -> target == Target.EXPOSURES
                                            ? new Assist(desk.settings()).withListedRates(imported, imported)
                                            : imported,
                                    target == Target.EXPOSURES
                                            ? Place.period(period, Period.MOD)
                                            : Place.claim(0, Claim.NUMBER));
                    if (imported.equals(unit)) {
                        desk.prompts().notice("The table changed nothing.");
                    } else {
                        desk.noticeWithUndo(done.summary(true));
                    }
                });
    }

    public void intoList(Path file, CarrierList list, Consumer<ListImport> use) {
        intoList(
                file,
                list.name(),
                list.columns(),
                desk.settings().reference().carrier().rows(list),
                use);
    }

    /** The answers about its columns are remembered under the list's name. */
    public void intoList(Path file, String list, Columns columns, List<Values> before, Consumer<ListImport> use) {
        Parser parser = desk.settings().parser();
        RememberedAnswers remembered = new RememberedAnswers(desk.settings(), "list-" + list.toLowerCase(Locale.ROOT));
        preview(
                "Import " + file.getFileName(),
                () -> TableSource.read(file, columns.form().fields()),
                remembered,
                remembered.read(),
                (source, answers) -> new ListImport(columns, source, answers, parser).comparedWith(before),
                List.of(),
                use);
    }

    /** Previews a table for a month's reports.  */
    public void intoMonth(String title, Target target, TableSource source, Month month, Consumer<MonthImport> use) {
        RememberedAnswers remembered =
                new RememberedAnswers(desk.settings(), target.name().toLowerCase(Locale.ROOT));
        preview(
                title,
                () -> source.as(target),
                remembered,
                remembered.read(),
                (table, answers) -> month.preview(target, table, answers),
                List.of(),
                use);
    }

    /** {@code choices} are those that start at their first answer. */
    private <P extends Preview> void preview(
            String title,
            Supplier<TableSource> read,
            RememberedAnswers remembered,
            TableAnswers answers,
            BiFunction<TableSource, TableAnswers, P> work,
            List<Question> choices,
            Consumer<P> use) {
        desk.prompts()
                .inBackground(
                        "Reading the table",
                        "The table was not imported",
                        progress -> {
                            TableSource source = read.get();
                            progress.at(1, 2);
                            Read<P> result =
                                    new Read<>(source, work.apply(source, answers), source.sheetChoice(answers));
                            progress.at(2, 2);
                            return result;
                        },
                        result -> {
                            TableSource source = result.source;
                            ImportSheet<P> sheet = new ImportSheet<>(
                                    title,
                                    source.fields(),
                                    answers,
                                    said -> work.apply(source, said),
                                    remembered,
                                    desk.prompts(),
                                    use);
                            choices.forEach(choice ->
                                    sheet.offer(choice, choice.choices().get(0).label()));
                            result.sheets
                                    .filter(choice -> result.preview.questions().stream()
                                            .noneMatch(open -> open.id().equals(choice.id())))
                                    .ifPresent(choice -> sheet.offer(
                                            choice, choice.choices().get(0).label()));
                            sheets.show(sheet.showing(result.preview));
                        });
    }
}
