package unitdesk.ui;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import javafx.application.Platform;
import javafx.stage.Stage;
import unitdesk.exchange.DataFolder;

/** Starts JavaFX and the editor, and waits until the window is closed. */
public final class Launcher {
    private static final int CANNOT_OPEN = 2;
    /** JavaFX warns that it runs from the class path, which it must for ControlsFX. A logger lives only while held. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private Launcher() {}

    public static int open(DataFolder folder, Supplier<LocalDate> today, List<Path> files) {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        JAVAFX_LOG.setFilter(
                record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
        if (System.getProperty("os.name").equals("Linux")
                && System.getenv("DISPLAY") == null
                && System.getProperty("glass.platform") == null) {
            System.err.println(
                    "The editor needs a display, and there is none. The commands work without one: see --help.");
            return CANNOT_OPEN;
        }
        CompletableFuture<Startup.Loaded> loading = Startup.begin(folder, today);
        CompletableFuture<Integer> status = new CompletableFuture<>();
        try {
            Platform.startup(() -> show(folder, loading, files, status));
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            System.err.println(
                    "The window cannot open. On Linux it needs a display and GTK 3 (the package libgtk-3-0).");
            return CANNOT_OPEN;
        }
        int result = status.join();
        if (!loading.isCompletedExceptionally()) {
            loading.join().autosave().close();
        }
        Platform.exit();
        return result;
    }

    private static void show(
            DataFolder folder,
            CompletableFuture<Startup.Loaded> loading,
            List<Path> files,
            CompletableFuture<Integer> status) {
        Platform.setImplicitExit(false);
        Stage stage = new Stage();
        try {
            Startup.Loaded loaded = loading.join();
            Runtime.getRuntime().addShutdownHook(new Thread(loaded.autosave()::close));
            stage.setOnHidden(event -> status.complete(0));
            MainWindow window = new MainWindow(stage, loaded, new SystemPicker(stage));
            Thread.currentThread()
                    .setUncaughtExceptionHandler(
                            new Mishaps(folder, window.desk().prompts()));
            window.open(files);
        } catch (RuntimeException e) {
            String message = Mishaps.explain(e, folder);
            System.err.println(message);
            stage.setOnHidden(event -> status.complete(CANNOT_OPEN));
            Startup.showFailure(stage, message);
        }
    }
}
