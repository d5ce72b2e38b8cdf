package unitdesk.ui;

import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;
import unitdesk.check.Review;
import unitdesk.exchange.DataFolder;
import unitdesk.reference.CarrierData;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Reference;
import unitdesk.store.Autosave;
import unitdesk.store.Listing;
import unitdesk.store.StoreException;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Editor;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.desk.Library;
import unitdesk.ui.desk.Prompts;
import unitdesk.ui.desk.Settings;
import unitdesk.ui.desk.UndoHistory;

/** Opens the data folder and reads the code tables, off the window's thread and while JavaFX itself is starting. */
final class Startup {
    /** All that the window needs from the disk before it can show. */
    record Loaded(DataFolder folder, Autosave autosave, Settings settings, Library library, List<String> complaints) {
        Desk desk(Prompts prompts, FilePicker picker) {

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

    /** More lines than these are read after the first frame, so that the launch does not grow with the book. */
    private static final int MOST_LINES_AT_ONCE = 200;

    private final Autosave autosave;
    private final CompletableFuture<Loaded> loading;

    Startup(DataFolder folder, Supplier<LocalDate> today) {
        autosave = new Autosave(folder, Clock.system(ZoneId.systemDefault()));
        List<String> complaints = new ArrayList<>();
        CompletableFuture<CodeTables> tables =
                CompletableFuture.supplyAsync(() -> folder.tables().load(complaints::add));
        CompletableFuture<Void> unused = tables.thenAcceptAsync(codes -> rehearse(codes, today.get()));
        loading = autosave.readLater(store -> Map.entry(
                        store.settings(),
                        store.countListings() > MOST_LINES_AT_ONCE
                                ? Optional.<List<Listing>>empty()
                                : Optional.of(store.listings())))
                .exceptionally(Startup::nothingStored)
                .thenCombine(tables, (stored, codes) -> {
                    Settings settings = new Settings(autosave, stored.getKey(), codes, today);
                    return new Loaded(
                            folder, autosave, settings, new Library(autosave, settings, stored.getValue()), complaints);
                });
    }

    /** The first review links hundreds of lambdas. That is done beside the window's thread, while the window is built. */
    private static void rehearse(CodeTables tables, LocalDate today) {

        Reference reference = new Reference(tables, CarrierData.NONE, today);
        Review.of(Samples.CONTRACTOR.unit(reference.parser()), reference);
    }

    Loaded await() {
        return Autosave.await(loading);
    }

    void close() {
        autosave.close();
    }

    /** A first start on a disk that takes nothing still lets the user work. Saving then fails, says so, and is tried again. */
    private static Map.Entry<Map<String, String>, Optional<List<Listing>>> nothingStored(Throwable problem) {
        if (problem.getCause() instanceof StoreException store && store.reason() == StoreException.Reason.NOT_MADE) {
            return Map.entry(Map.of(), Optional.of(List.of()));
        }
        throw new CompletionException(Objects.requireNonNullElse(problem.getCause(), problem));
    }
}
