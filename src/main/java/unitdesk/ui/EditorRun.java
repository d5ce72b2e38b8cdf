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
final class EditorRun {
    static final int CANNOT_OPEN = 2;

    /** What the next window has to say first. */
    private record Notice(String title, String text) {}

    private final DataFolder folder;
    private final Supplier<LocalDate> today;
    private final Function<Stage, FilePicker> pickers;
    private final CompletableFuture<Integer> status = new CompletableFuture<>();
    private volatile Optional<Startup> startup = Optional.empty();
    private Optional<RuntimeException> stuck = Optional.empty();
    private Optional<Notice> notice = Optional.empty();
    private Optional<Stage> stage = Optional.empty();
    private Optional<MainWindow> window = Optional.empty();

    /** Begins to open the data folder at once, while JavaFX may still be starting. */
    EditorRun(DataFolder folder, Supplier<LocalDate> today, Function<Stage, FilePicker> pickers) {
        this.folder = folder;
        this.today = today;
        this.pickers = pickers;
        begin();
    }

    /** No database is opened, or made, over a restore that stopped halfway. */
    private void begin() {
        try {
            if (Restoration.rollBack(folder)) {
                notice = Optional.of(new Notice(
                        "Nothing was restored", "A restore was interrupted. Your data is as it was before it began."));
            }
            stuck = Optional.empty();
            startup = Optional.of(new Startup(folder, today));
        } catch (BadInputException e) {
            stuck = Optional.of(new BadInputException(
                    "A restore stopped halfway, and cannot be taken back yet. Nothing is lost. " + e.getMessage(), e));
            startup = Optional.empty();
        }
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

            MainWindow opened = new MainWindow(
                    next, startup.orElseThrow(stuck::orElseThrow).await(), pickers.apply(next), this::restore);
            window = Optional.of(opened);
            next.setOnHidden(event -> status.complete(0));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            new FaultReporter(folder, opened.desk().prompts()));
            notice.ifPresent(told -> opened.desk().prompts().tell(told.title, told.text));
            notice = Optional.empty();
            opened.open(files);
        } catch (RuntimeException | LinkageError e) {
            fail(e);
        }
    }

    /** Saves what is waiting. */
    void close() {
        startup.ifPresent(Startup::close);
    }

    private void restore(Restoration restoration) {
        close();
        try {
            Path aside = restoration.apply(LocalDateTime.now(ZoneId.systemDefault()));
            notice = Optional.of(
                    new Notice(
                            "The data folder was replaced",
                            "What was there before is kept in " + aside
                                    + ". Anything done after the restored state is missing. If you have exported a file since, open it and add it to the history."));
        } catch (BadInputException e) {
            notice = Optional.of(new Notice("Nothing was restored", e.getMessage() + " Your data is as it was."));
        }
        begin();
        show(List.of());
    }

    /** Another start of UnitDesk has handed over its files. Says whether there is a window to take them. */
    boolean take(List<Path> files) {
        stage.ifPresent(shown -> {
            shown.setIconified(false);
            shown.toFront();
        });
        window.ifPresent(opened -> opened.open(files));
        return window.isPresent();
    }

    private void fail(Throwable problem) {
        close();
        Stage next = nextStage();
        String message =
                notice.map(told -> told.title + ". " + told.text + "\n\n").orElse("")
                        + FaultReporter.explainFailureToStart(problem, folder);
        notice = Optional.empty();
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
