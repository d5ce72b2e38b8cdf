package unitdesk.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import unitdesk.exchange.DataFolder;
import unitdesk.store.BackupSummary;
import unitdesk.store.Restoration;
import unitdesk.store.RollingBackups;
import unitdesk.store.StoreException;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.BadInputException;

/** A small window in place of the editor, when the data cannot be opened. */
final class FailureWindow {
    /** Room for the title bar, whose height is not known until the window shows. */
    private static final double SPARE_HEIGHT = 44;

    private final Stage stage;
    private final Label text;
    private final Label offer = Nodes.paragraph("");
    private final HBox buttons;
    private final Button close;

    FailureWindow(Stage stage, String message) {
        this.stage = stage;
        text = Nodes.paragraph(message);
        text.setId("message");
        close = Nodes.button("Close", () -> Nodes.hideSoon(stage));
        close.setCancelButton(true);
        close.setDefaultButton(true);
        buttons = Nodes.row(Nodes.gap(), close);
        buttons.setAlignment(Pos.BOTTOM_LEFT);
        Nodes.show(offer, false);
    }

    void offerBackups(DataFolder folder, FilePicker picker, Consumer<Restoration> restore) {
        Optional<BackupSummary> latest =
                new RollingBackups(folder).list().stream().findFirst();
        offer.setText(latest.map(backup -> "The latest backup is of " + backup.inWords() + ".")
                        .orElse("The data folder has no backup.")
                + " What can still be read of the database is often newer than any backup. Whichever you choose, the old file is kept in "
                + folder.setAside() + ".");
        Nodes.show(offer, true);
        buttons.getChildren()
                .addAll(
                        0,
                        List.of(
                                Nodes.button("Start empty", () -> attempt(() -> Restoration.empty(folder), restore)),
                                Nodes.button(
                                        "Other backup…",
                                        () -> picker.toOpen("Restore a backup", FilePicker.FileType.BACKUP)
                                                .ifPresent(file ->
                                                        attempt(() -> Restoration.of(file, folder), restore)))));
        buttons.getChildren()
                .add(
                        0,
                        Nodes.button(
                                "Open what can be read",
                                () -> attempt(
                                        () -> Restoration.ofWhatCanBeRead(
                                                folder, LocalDateTime.now(ZoneId.systemDefault())),
                                        restore)));
        latest.ifPresent(backup -> {
            Button button = Nodes.button(
                    "Restore the latest backup",
                    () -> attempt(() -> Restoration.of(backup.file(), folder), restore),
                    Styles.ACCENT);
            close.setDefaultButton(false);
            button.setDefaultButton(true);
            buttons.getChildren().add(button);
        });
    }

    void show() {
        VBox box = Nodes.styled(new VBox(16, text, offer, Nodes.filling(buttons)), "failure");
        double width = offer.isVisible() ? 800 : 460;
        Scene scene = Theme.scene(box);
        box.applyCss();
        Stages.show(stage, scene, width, box.prefHeight(width) + SPARE_HEIGHT);
        buttons.getChildren().get(buttons.getChildren().size() - 1).requestFocus();
    }

    private void attempt(Supplier<Restoration> prepare, Consumer<Restoration> restore) {
        try {
            restore.accept(prepare.get());
        } catch (BadInputException | StoreException e) {
            text.setText(e.getMessage());
            stage.setHeight(
                    stage.getScene().getRoot().prefHeight(stage.getScene().getWidth()) + SPARE_HEIGHT);
        }
    }
}
