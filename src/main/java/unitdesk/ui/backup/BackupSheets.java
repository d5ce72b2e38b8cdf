package unitdesk.ui.backup;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableView;
import unitdesk.store.Autosave;
import unitdesk.store.BackupSummary;
import unitdesk.store.Restoration;
import unitdesk.store.RollingBackups;
import unitdesk.store.SecondBackup;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;

/** Backing up to a file of the user's choice, and going back to a backup. */
public record BackupSheets(Desk desk, Sheets sheets, Consumer<Restoration> restore) {
    public void backUp() {
        desk.picker()
                .toSave(
                        "Back up",
                        RollingBackups.nameAt(LocalDateTime.now(ZoneId.systemDefault())),
                        FilePicker.FileType.BACKUP)
                .ifPresent(file -> {
                    String unsaved = desk.autosave().flush() ? "" : " It lacks the changes that could not be saved.";
                    desk.prompts().notice("Backing up…");
                    when(
                            desk.autosave().backUp(file),
                            "Nothing was backed up",
                            done -> desk.prompts().notice("Backed up to " + file.getFileName() + "." + unsaved));
                });
    }

    @Internal
    public void chooseSecondFolder() {
        Optional<SecondBackup> now = SecondBackup.of(desk.folder());
        Sheet sheet = new Sheet(
                "Second backup folder",
                620,
                Nodes.paragraph(
                        "The automatic backups are on the same disk as your data. Name a folder on another drive, such as a network drive, and it gets a copy of each. You are warned when it has had none for a week."),
                Nodes.paragraph(
                        now.map(second -> second.folder() + " was last up to date on " + Shown.date(second.written())
                                        + ".")
                                .orElse("There is no second folder yet."),
                        "strong"),
                Nodes.paragraph("A backup holds claims, and is not encrypted.", "muted", "small"));
        Consumer<Optional<Path>> choose = folder -> {
            sheet.close();
            when(
                    desk.autosave().chooseSecondBackup(folder),
                    "The second backup folder was not changed",
                    done -> desk.prompts()
                            .notice(folder.map(path -> "Backed up to " + path + ", which gets each backup from now on.")
                                    .orElse("No second backup is made any more.")));
        };
        now.ifPresent(second -> sheet.aside("Stop copying", () -> choose.accept(Optional.empty())));
        sheet.closedBy("Cancel")
                .main(
                        "Choose a folder…",
                        () -> desk.picker()
                                .folder("Second backup folder")
                                .ifPresent(folder -> choose.accept(Optional.of(folder))));
        sheets.show(sheet);
    }

    public void chooseBackup() {
        TableView<BackupSummary> table =
                Tables.table("There is no automatic backup yet. For one that you saved yourself, choose Other file.");
        table.setId("backups");
        table.setAccessibleText("Backups");
        Tables.text(table, "Made", 160, backup -> Shown.time(backup.made()));
        Tables.figure(table, "Drafts", 80, backup -> Shown.grouped(BigDecimal.valueOf(backup.drafts())));
        Tables.figure(table, "Filings", 80, backup -> Shown.grouped(BigDecimal.valueOf(backup.filings())));
        Tables.text(table, "File", 300, backup -> String.valueOf(backup.file().getFileName()));
        table.getItems().setAll(new RollingBackups(desk.folder()).list());
        table.setPrefHeight(260);
        String words =
                "The backup takes the place of all drafts, filings and settings. What is here now is set aside in the data folder."
                        + (desk.autosave().flush()
                                ? ""
                                : " Changes that could not be saved are not in it: save them elsewhere first.");
        Sheet sheet = new Sheet("Restore a backup", 680, Nodes.paragraph(words), table).startingAt(table);
        sheet.aside(
                "Other file…",
                () -> desk.picker()
                        .toOpen("Restore a backup", FilePicker.FileType.BACKUP)
                        .ifPresent(file -> desk.prompts().attempt("The backup cannot be used", () -> {
                            table.getItems().add(0, BackupSummary.of(file));
                            table.getSelectionModel().selectFirst();
                            table.requestFocus();
                        })));
        Button main = sheet.closedBy("Cancel").main("Restore", () -> {
            sheet.close();
            restore(table.getSelectionModel().getSelectedItem().file());
        });
        table.getSelectionModel().selectFirst();
        main.disableProperty()
                .bind(table.getSelectionModel().selectedItemProperty().isNull());
        Nodes.onEnter(table, main::fire);
        sheets.show(sheet);
    }

    private void restore(Path file) {
        AtomicBoolean wanted = new AtomicBoolean(true);
        Sheet waiting = new Sheet("Reading the backup…", 360, new ProgressBar())
                .closedBy("Cancel")
                .whenClosed(() -> wanted.set(false));
        sheets.show(waiting);
        CompletableFuture<Restoration> ready = CompletableFuture.supplyAsync(() -> Restoration.of(file, desk.folder()))
                .whenCompleteAsync(
                        (made, problem) -> {
                            if (problem != null) {
                                waiting.close();
                            }
                        },
                        Platform::runLater);
        when(ready, "Nothing was restored", restoration -> {
            if (wanted.get()) {
                restore.accept(restoration);
            }
        });
    }

    /** Goes on in the window's thread once the work is done, or says why it was not. */
    private <T> void when(CompletableFuture<T> work, String failure, Consumer<T> next) {
        var unused = work.whenComplete((done, problem) ->
                Platform.runLater(() -> desk.prompts().attempt(failure, () -> next.accept(Autosave.await(work)))));
    }
}
