package unitdesk.ui;

import atlantafx.base.theme.Styles;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import unitdesk.exchange.DataFolder;
import unitdesk.reference.CodeTables;
import unitdesk.store.Autosave;
import unitdesk.store.Listing;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Editor;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.desk.Library;
import unitdesk.ui.desk.Prompts;
import unitdesk.ui.desk.Settings;
import unitdesk.ui.desk.UndoHistory;
import unitdesk.ui.parts.Nodes;

/** Opens the data folder and reads the code tables, off the window's thread and while JavaFX itself is starting. */
final class Startup {
    /** All that the window needs from the disk before it can show. */
    record Loaded(
            DataFolder folder, Autosave autosave, Settings settings, List<Listing> listings, List<String> complaints) {
        Desk desk(Prompts prompts, FilePicker picker) {
            Library library = new Library(autosave, settings, listings);
            UndoHistory history = new UndoHistory();
            return new Desk(
                    folder,
                    autosave,
                    settings,
                    library,
                    history,
                    new Editor(library, settings, history),
                    prompts,
                    picker);
        }
    }

    private Startup() {}

    static CompletableFuture<Loaded> begin(DataFolder folder, Supplier<LocalDate> today) {
        Autosave autosave = new Autosave(folder.path());
        List<String> complaints = new ArrayList<>();
        CompletableFuture<CodeTables> tables =
                CompletableFuture.supplyAsync(() -> folder.tables().load(complaints::add));
        return CompletableFuture.runAsync(folder::create)
                .thenCompose(made -> autosave.readLater(store -> Map.entry(store.settings(), store.listings())))
                .thenCombine(
                        tables,
                        (stored, codes) -> new Loaded(
                                folder,
                                autosave,
                                new Settings(autosave, stored.getKey(), codes, today),
                                stored.getValue(),
                                complaints));
    }

    /** A small window in place of the editor, when the data cannot be opened. */
    static void showFailure(Stage stage, String message) {
        Label text = Nodes.paragraph(message);
        text.setId("message");
        Button close = Nodes.button("Close", stage::hide, Styles.ACCENT);
        close.setDefaultButton(true);
        close.setCancelButton(true);
        VBox box = Nodes.styled(new VBox(16, text, Nodes.row(Nodes.gap(), close)), "failure");
        box.setPrefWidth(460);
        stage.setTitle("UnitDesk");
        stage.getIcons().add(Theme.icon());
        stage.setScene(Theme.scene(box));
        stage.show();
    }
}
