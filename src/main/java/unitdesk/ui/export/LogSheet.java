package unitdesk.ui.export;

import java.util.Locale;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import unitdesk.store.ExportedFile;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Shown;

/** Every file that was exported, any of which can be saved again byte for byte. */
public final class LogSheet {
    private LogSheet() {}

    public static Sheet of(Desk desk) {
        TableView<ExportedFile> table = Tables.table("No file has been exported yet.");
        table.setId("exported-files");
        table.setAccessibleText("Exported files");
        Tables.text(table, "Date", 95, file -> Shown.date(file.date()));
        Tables.text(table, "Version", 90, ExportedFile::version);
        Tables.text(
                table, "Kind", 105, file -> Shown.capitalized(file.type().name().toLowerCase(Locale.ROOT)));
        Tables.text(table, "File", 230, ExportedFile::name);
        Tables.text(table, "Reports", 260, ExportedFile::contents);
        table.getItems().setAll(desk.library().exportedFiles());
        table.setPrefHeight(280);
        Label detail = Nodes.paragraph("", "muted", "small");
        Sheet sheet = new Sheet("Exported files", 860, table, detail)
                .startingAt(table)
                .closedBy("Close");
        Button again = sheet.main("Save again…", () -> {
            ExportedFile file = table.getSelectionModel().getSelectedItem();
            desk.saveAs(
                    "Save again",
                    file.name(),
                    FilePicker.FileType.WCSTAT,
                    () -> desk.library().bytesOf(file));
        });
        table.getSelectionModel().selectFirst();
        table.getSelectionModel().selectedItemProperty().subscribe(file -> {
            again.setDisable(file == null);
            detail.setText(file == null ? "" : "Written to " + file.path());
        });
        Nodes.onEnter(table, again::fire);
        return sheet;
    }
}
