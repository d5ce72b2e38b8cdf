package unitdesk.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.VBox;
import unitdesk.exchange.table.LossBasis;
import unitdesk.exchange.table.TableFile;
import unitdesk.exchange.table.TableImport;
import unitdesk.exchange.table.Target;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Table;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.Assist;
import unitdesk.ui.desk.Defaults;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.exposure.PeriodActions;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Claim;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Shows a table as it would be imported: each column's field, which the user can change, and each bad cell. */
final class ImportSheet {
    private static final String NOT_USED = "Not used";
    private static final int MOST_TOLD = 3;

    private final Desk desk;
    private final Target target;
    private final TableFile file;
    private final List<Optional<Field<?>>> mapping;
    private final TableView<Integer> table = Tables.table("The table has no rows.");
    private final RemarkList remarks = new RemarkList();
    private final BasisChoice basis = new BasisChoice(this::refresh);
    private final Sheet sheet;
    private final Button accept;
    private TableImport preview;

    private ImportSheet(Desk desk, Target target, TableFile file, String title) {
        this.desk = desk;
        this.target = target;
        this.file = file;
        mapping = new ArrayList<>(TableImport.usualMapping(target, file.table()));
        for (int column = 0; column < mapping.size(); column++) {
            int at = column;
            desk.settings()
                    .text(settingOf(column))
                    .ifPresent(key -> mapping.set(
                            at,
                            target.fields().stream()
                                    .filter(field -> field.key().equals(key))
                                    .findFirst()));
        }
        preview = new TableImport(target, file, mapping, desk.settings().reference());
        table.setId("import-preview");
        table.setAccessibleText("The rows as they would be imported");
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.getStyleClass().add("mapped");
        table.setPrefHeight(320);
        Tables.figure(
                table,
                "Row",
                50,
                row -> Integer.toString(file.table().rows().get(row).line()));
        IntStream.range(0, mapping.size()).forEach(this::addColumn);
        table.getItems()
                .setAll(IntStream.range(0, file.table().rows().size()).boxed().toList());
        sheet = new Sheet(title, 1180, table, basis, remarks).closedBy("Cancel");
        accept = sheet.main("Import", this::accept);
        refresh();
    }

    static Sheet of(Desk desk, Target target, TableFile file, String title) {
        ImportSheet view = new ImportSheet(desk, target, file, title);
        return view.sheet.startingAt(
                view.basis.isOpen() ? view.basis.first() : view.accept.isDisabled() ? view.table : view.accept);
    }

    private String settingOf(int column) {
        return "column." + target.name().toLowerCase(Locale.ROOT) + "."
                + Table.plain(file.table().headings().get(column));
    }

    private void addColumn(int column) {
        String heading = file.table().headings().get(column);
        ComboBox<String> choice = new ComboBox<>();
        choice.setId("column-" + column);
        choice.setAccessibleText("Field of column " + (heading.isEmpty() ? column + 1 : heading));
        choice.getItems()
                .setAll(Stream.concat(
                                Stream.of(NOT_USED), target.fields().stream().map(Field::label))
                        .toList());
        choice.setValue(mapping.get(column).map(Field::label).orElse(NOT_USED));
        choice.setMaxWidth(Double.MAX_VALUE);
        choice.focusedProperty().subscribe((before, focused) -> {
            // A click is on a choice that is in sight, and must not move it.
            if (focused && !choice.isHover()) {
                table.scrollToColumnIndex(Math.max(0, column - 1));
            }
        });
        choice.valueProperty().subscribe((before, label) -> {
            mapping.set(
                    column,
                    target.fields().stream()
                            .filter(field -> field.label().equals(label))
                            .findFirst());
            preview = new TableImport(target, file, mapping, desk.settings().reference());
            refresh();
        });
        Tables.node(table, "", 196, row -> cell(new TableImport.Cell(row, column)));
        table.getColumns()
                .get(column + 1)
                .setGraphic(new VBox(2, Nodes.label(heading.isEmpty() ? "Column " + (column + 1) : heading), choice));
    }

    /** A cell shows what it was read as, so that a misreading can be seen. */
    private Node cell(TableImport.Cell cell) {
        String raw = file.table().rows().get(cell.row()).cell(cell.column());
        String why = preview.badCells().get(cell);
        Label label = Nodes.label(
                why != null
                        ? raw
                        : mapping.get(cell.column())
                                .map(field -> preview.shown(cell.row(), field))
                                .orElse(raw));
        if (why != null) {
            label.setGraphic(Nodes.icon(Remark.Tone.ERROR));
            label.setTooltip(new Tooltip(why));
            label.setAccessibleText(why);
            label.getStyleClass().add("bad-cell");
        } else if (mapping.get(cell.column()).isEmpty()) {
            label.getStyleClass().add("muted");
        }
        return label;
    }

    private void refresh() {
        Optional<String> obstacle = preview.obstacle();
        List<Remark> all = new ArrayList<>();
        obstacle.ifPresent(words -> all.add(new Remark(Remark.Tone.ERROR, words)));
        preview.badCells().keySet().stream()
                .filter(cell -> !obstacle.equals(Optional.of(preview.describe(cell))))
                .limit(MOST_TOLD)
                .forEach(cell -> all.add(new Remark(
                        Remark.Tone.ERROR, preview.describe(cell), List.of(new Action("Show", () -> show(cell))))));
        preview.overlookedAmount().ifPresent(words -> all.add(new Remark(Remark.Tone.WARNING, words)));
        Unit unit = desk.editor().current().unit();
        basis.ask(preview.offsetClaims(unit));
        if (basis.basis() == LossBasis.GROSS) {
            preview.cannotBeNetted(unit).ifPresent(words -> all.add(new Remark(Remark.Tone.WARNING, words)));
        }
        if (!preview.leftOut().isEmpty()) {
            all.add(new Remark(
                    Remark.Tone.HINT, preview.leftOut().stream().limit(12).collect(Collectors.joining(" "))));
        }
        if (obstacle.isEmpty()) {
            all.add(new Remark(
                    preview.badCells().isEmpty() ? Remark.Tone.SETTLED : Remark.Tone.WARNING, summary(false)));
        }
        remarks.show(all);
        accept.setDisable(obstacle.isPresent() || basis.isOpen());
        table.refresh();
    }

    private void show(TableImport.Cell cell) {
        table.scrollTo(cell.row());
        table.scrollToColumnIndex(cell.column() + 1);
    }

    private String summary(boolean done) {
        long updates = preview.updates(desk.editor().current().unit());
        int rows = file.table().rows().size();
        return (done ? "Added " : "Adds ")
                + (target == Target.EXPOSURES
                        ? Shown.count(rows, "row")
                        : Shown.count(rows - updates, "claim") + (done ? " and updated " : " and updates ") + updates)
                + "."
                + (preview.badCells().isEmpty()
                        ? ""
                        : " " + Shown.count(preview.badCells().size(), "bad cell") + (done ? " came" : " would come")
                                + " in as flagged text.");
    }

    private void accept() {
        String summary = summary(true);
        List<Optional<Field<?>>> usual = TableImport.usualMapping(target, file.table());
        for (int column = 0; column < mapping.size(); column++) {
            boolean chosen = !usual.get(column).equals(mapping.get(column))
                    || desk.settings().text(settingOf(column)).isPresent();
            if (chosen && !Table.plain(file.table().headings().get(column)).isEmpty()) {
                desk.settings()
                        .setText(
                                settingOf(column),
                                mapping.get(column).map(Field::key).orElse(""));
            }
        }
        sheet.close();
        int period = new PeriodActions(desk).current();
        CodeTables tables = desk.settings().reference().tables();
        desk.editor()
                .edit(
                        "Import",
                        unit -> withRates(preview.applyTo(
                                unit, period, rows -> Defaults.endOfKeyedRows(rows, tables), basis.basis())),
                        target == Target.EXPOSURES ? Place.period(period, Period.MOD) : Place.claim(0, Claim.NUMBER));
        desk.noticeWithUndo(summary);
    }

    /** An audit has payrolls and often no rates, which the carrier's loss costs may have. */
    private Unit withRates(Unit unit) {
        return target == Target.EXPOSURES ? new Assist(desk.settings()).withListedRates(unit, unit) : unit;
    }
}
