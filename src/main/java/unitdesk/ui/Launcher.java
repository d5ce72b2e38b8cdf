package unitdesk.ui;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Supplier;
import javafx.application.Platform;
import unitdesk.exchange.DataFolder;

/** Starts JavaFX and the editor, and waits until the window is closed. */
public final class Launcher {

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
            return Run.CANNOT_OPEN;
        }
        Run run = new Run(folder, today, SystemPicker::new);
        Runtime.getRuntime().addShutdownHook(new Thread(run::close));
        try {
            Platform.startup(() -> {
                Platform.setImplicitExit(false);
                run.show(files);
            });
        } catch (RuntimeException | UnsatisfiedLinkError e) {
            System.err.println(
                    "The window cannot open. On Linux it needs a display and GTK 3 (the package libgtk-3-0).");
            return Run.CANNOT_OPEN;
        }
        int status = run.status().join();
        run.close();
        Platform.exit();
        return status;
    }
}
