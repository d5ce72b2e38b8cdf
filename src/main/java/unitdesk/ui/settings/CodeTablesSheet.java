package unitdesk.ui.settings;

import java.util.List;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import unitdesk.exchange.UserTables;
import unitdesk.exchange.table.UnitTables;
import unitdesk.reference.CodeTable;
import unitdesk.reference.Table;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Field;
import unitdesk.unit.Values;

/** The code tables in force, where each came from, and the means to replace or extend one. */
public final class CodeTablesSheet {
    private final Desk desk;
    private final UserTables files;
    private final ListView<CodeTable> list = new ListView<>(FXCollections.observableArrayList(CodeTable.values()));
    private final TableView<Values> table = Tables.table("");
    private final Label origin = Nodes.paragraph("");
    private final Sheet sheet;
    private final Button restore;

    private CodeTablesSheet(Desk desk) {
        this.desk = desk;
        this.files = desk.folder().tables();
        list.setId("code-tables");
        list.setAccessibleText("Code tables");
        list.setMinWidth(250);
        list.setPrefWidth(250);
        origin.setId("table-origin");
        table.setColumnResizePolicy(TableView.UNCONSTRAINED_RESIZE_POLICY);
        table.setAccessibleText("Rows of the table");
        Lists.cells(list, one -> Nodes.label(one.title() + (files.isChanged(one) ? " *" : "")));
        HBox body = new HBox(12, list, Nodes.growing(new VBox(8, origin, Nodes.filling(table))));
        body.setPrefHeight(440);
        sheet = new Sheet("Code tables", 1040, body).startingAt(list).closedBy("Done");
        sheet.aside("Extend…", () -> install(UserTables.Mode.EXTEND));
        sheet.aside("Replace…", () -> install(UserTables.Mode.REPLACE));
        sheet.aside(
                "Save a copy…",
                () -> desk.saveAs(
                        "Save a copy",
                        selected().fileName() + ".csv",
                        FilePicker.FileType.CSV,
                        () -> UnitTables.csv(Table.of(selected().columns().form(), table.getItems()))));
        restore = sheet.aside("Back to the shipped table", () -> change(() -> files.restore(selected())));
        list.getSelectionModel().selectFirst();
        list.getSelectionModel().selectedItemProperty().subscribe(this::show);
        show();
    }

    public static Sheet of(Desk desk) {
        return new CodeTablesSheet(desk).sheet;
    }

    private CodeTable selected() {
        return list.getItems().get(Math.max(0, list.getSelectionModel().getSelectedIndex()));
    }

    private void install(UserTables.Mode mode) {
        desk.picker()
                .toOpen(selected().title(), FilePicker.FileType.TABLES)
                .ifPresent(file -> change(() ->
                        files.install(selected(), mode, file, desk.settings().reference())));
    }

    private void change(Runnable change) {
        desk.prompts().attempt("The table was refused, and the old one stays", () -> {
            Runnable before = files.snapshot(selected());
            change.run();
            Runnable after = files.snapshot(selected());
            desk.undoHistory().perform(selected().title(), () -> reload(before), () -> reload(after));
            show();
        });
    }

    private void reload(Runnable putFiles) {
        putFiles.run();
        desk.settings().setTables(files.load(desk.prompts()::notice));
    }

    private void show() {
        List<Values> rows = desk.settings().reference().tables().rows(selected());
        table.getItems().clear();
        table.getColumns().clear();
        for (Field<?> field : selected().columns().form().fields()) {
            int longest = rows.stream()
                    .mapToInt(row -> row.entry(field).text().length())
                    .max()
                    .orElse(0);
            Tables.text(
                    table,
                    field.key(),
                    18 + 8.0 * Math.max(field.key().length(), Math.min(longest, 30)),
                    row -> row.entry(field).text());
        }
        table.getItems().setAll(rows);
        // Without new cells, the scroll bar keeps to the width of the last table.
        Platform.runLater(table::refresh);
        origin.setText(files.origin(selected()));
        restore.setDisable(!files.isChanged(selected()));
        Lists.redraw(list);
    }
}
