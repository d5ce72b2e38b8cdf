package unitdesk.ui;

import java.awt.AWTError;
import java.awt.GraphicsEnvironment;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javax.swing.JOptionPane;
import unitdesk.exchange.DataFolder;
import unitdesk.exchange.OperatingSystem;
import unitdesk.unit.BadInputException;

/** Starts JavaFX and the editor, and waits until the window is closed. */
public final class Launcher {

    /** JavaFX warns that it runs from the class path, which it must for ControlsFX. A logger lives only while held. */
    private static final java.util.logging.Logger JAVAFX_LOG = java.util.logging.Logger.getLogger("javafx");

    private static final Duration PATIENCE = Duration.ofSeconds(20);

    private Launcher() {}

    public static int open(DataFolder folder, Supplier<LocalDate> today, List<Path> files) {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        JAVAFX_LOG.setFilter(
                record -> !String.valueOf(record.getMessage()).startsWith("Unsupported JavaFX configuration"));
        try (SingleStart start = new SingleStart(folder)) {
            return switch (start.claim(files, PATIENCE)) {
                case FIRST -> run(start, folder, today, files);
                case HANDED_OVER -> 0;
                case UNANSWERED ->
                    refuse("UnitDesk is already open, and does not answer. Switch to its window to go on.");
            };
        } catch (BadInputException e) {
            return refuse(String.valueOf(e.getMessage()));
        } catch (RuntimeException | LinkageError e) {
            // Nothing of the user's has been read into what fails here, so its words can be logged.
            String cause = Stream.<Throwable>iterate(e, Objects::nonNull, Throwable::getCause)
                    .limit(10)
                    .reduce((outer, inner) -> inner)
                    .orElse(e)
                    .toString();
            return refuse("The window cannot open. " + advice()
                    + FaultReporter.log("The window could not open: " + cause + "\n", e, folder));
        }
    }

    private static int run(SingleStart start, DataFolder folder, Supplier<LocalDate> today, List<Path> files) {
        if (OperatingSystem.current() == OperatingSystem.LINUX
                && System.getenv("DISPLAY") == null
                && System.getProperty("glass.platform") == null) {
            return refuse("The editor needs a display, and there is none. The commands work without one: see --help.");
        }
        EditorRun run = new EditorRun(folder, today, SystemPicker::new);
        Runtime.getRuntime().addShutdownHook(new Thread(run::close));
        Platform.startup(() -> {
            Platform.setImplicitExit(false);
            try {
                run.show(files);
            } catch (RuntimeException | LinkageError e) {
                run.status().completeExceptionally(e);
            }
        });
        start.serve(more -> CompletableFuture.supplyAsync(() -> run.take(more), Platform::runLater)
                .join());
        int status = run.status().join();
        start.stopServing();
        run.close();
        Platform.exit();
        return status;
    }

    private static String advice() {
        return OperatingSystem.current() == OperatingSystem.LINUX
                ? "On Linux it needs a display and GTK 3 (the package libgtk-3-0)."
                : "The jar unpacks JavaFX into the folder .openjfx of your home folder, which a company's policy may block. The installed application does not.";
    }

    /** JavaFX may be what has failed, and the Windows launcher has no console, so the message is also shown by Java's own dialog. */
    private static int refuse(String message) {
        System.err.println(message);
        try {
            if (OperatingSystem.current() != OperatingSystem.LINUX && !GraphicsEnvironment.isHeadless()) {
                JOptionPane.showMessageDialog(
                        null, message.replace(". ", ".\n"), "UnitDesk", JOptionPane.ERROR_MESSAGE);
            }
        } catch (RuntimeException | LinkageError | AWTError e) {
            // With no toolkit at all, the console and the log are all that there is.
        }
        return EditorRun.CANNOT_OPEN;
    }
}
