package unitdesk.ui;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.stage.Stage;
import unitdesk.exchange.DataFolder;
import unitdesk.store.Restoration;
import unitdesk.store.StoreException;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.BadInputException;

/** One run of the editor: its window, or the offer of a backup in its place, and a new window after a restore. */
final class Run {
    static final int CANNOT_OPEN = 2;

    private final DataFolder folder;
    private final Supplier<LocalDate> today;
    private final Function<Stage, FilePicker> pickers;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Startup startup;
    private Optional<Stage> stage = Optional.empty();
    private Optional<MainWindow> window = Optional.empty();

    /** Begins to open the data folder at once, while JavaFX may still be starting. */
    Run(DataFolder folder, Supplier<LocalDate> today, Function<Stage, FilePicker> pickers) {
        this.folder = folder;
        this.today = today;
        this.pickers = pickers;
        this.startup = new Startup(folder, today);
    }

    /** The exit status, once the last window has closed. */
    CompletableFuture<Integer> status() {
        return status;
    }

    Stage stage() {
        return stage.orElseThrow();
    }

    Optional<MainWindow> window() {
        return window;
    }

    void show(List<Path> files) {
        Stage next = nextStage();
        try {

            MainWindow opened = new MainWindow(next, startup.await(), pickers.apply(next), this::restore);
            window = Optional.of(opened);
            next.setOnHidden(event -> status.complete(0));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            new Mishaps(folder, opened.desk().prompts()));
            opened.open(files);
        } catch (RuntimeException e) {
            fail(e);
        }
    }

    /** Saves what is waiting. */
    void close() {
        startup.close();
    }

    private void restore(Restoration restoration) {
        close();
        try {
            Path aside = restoration.apply(LocalDateTime.now(ZoneId.systemDefault()));
            startup = new Startup(folder, today);
            show(List.of());
            window.ifPresent(opened -> opened.desk()
                    .prompts()
                    .tell("The data folder was replaced", "What was there before is kept in " + aside + "."));
        } catch (BadInputException e) {
            fail(e);
        }
    }

    private void fail(RuntimeException problem) {
        close();
        Stage next = nextStage();
        String message = Mishaps.explain(problem, folder);
        System.err.println(message);
        next.setOnHidden(event -> status.complete(CANNOT_OPEN));
        FailureWindow failure = new FailureWindow(next, message);
        if (problem instanceof StoreException store && store.reason() == StoreException.Reason.DAMAGED) {
            failure.offerBackups(folder, pickers.apply(next), this::restore);
        }
        failure.show();
    }

    private Stage nextStage() {
        stage.ifPresent(old -> {
            old.setOnHidden(null);
            Nodes.hideSoon(old);
        });
        window = Optional.empty();
        stage = Optional.of(new Stage());
        return stage();
    }
}
