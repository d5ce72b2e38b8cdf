package unitdesk.ui;

import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.Scene;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyCodeCombination;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import unitdesk.cli.Cli;
import unitdesk.exchange.DataFolder;
import unitdesk.ui.desk.Desk;

/** An ordinary day's use of the window, without a display. The classes that it loads are archived in the application. */
public final class Rehearsal {
    private Rehearsal() {}

    public static void main(String[] arguments) {
        System.setProperty("glass.platform", "Monocle");
        System.setProperty("monocle.platform", "Headless");
        System.setProperty("headless.geometry", "1400x900-32");
        System.setProperty("prism.order", "sw");
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.SEVERE);
        PrintWriter unread = new PrintWriter(Writer.nullWriter());
        Cli.run(
                (folder, today, files) -> 0,
                unread,
                unread,
                "check",
                "samples/contractor.json",
                "--data-dir",
                arguments[0]);
        Platform.startup(() -> Platform.setImplicitExit(false));
        // The second start takes up where the first left off.
        DataFolder data = new DataFolder(Path.of(arguments[0]).toAbsolutePath());
        for (int start = 0; start < 3; start++) {
            try (SingleStart single = new SingleStart(data)) {
                single.claim(List.of(), Duration.ZERO);
            }
            use(new EditorRun(data, () -> LocalDate.of(2026, 1, 15), SystemPicker::new));
        }
        // Java writes its cache as it exits.
        System.exit(0);
    }

    private static void use(EditorRun run) {
        step(() -> run.show(List.of()));
        Desk desk = run.window().orElseThrow().desk();
        Scene scene = run.stage().getScene();
        for (Samples sample : List.of(Samples.MISTAKES, Samples.CONTRACTOR)) {
            step(() -> sample.open(desk));
            step(() -> scene.getFocusOwner()
                    .fireEvent(
                            new KeyEvent(KeyEvent.KEY_TYPED, "1", "", KeyCode.UNDEFINED, false, false, false, false)));
            for (String key : List.of(
                    "Tab",
                    "Shortcut+3",
                    "Shortcut+4",
                    "Shortcut+5",
                    "Shortcut+1",
                    "Shortcut+K",
                    "Esc",
                    "Shortcut+E",
                    "Esc")) {
                KeyCodeCombination keys = (KeyCodeCombination) KeyCombination.valueOf(key);
                boolean shortcut = keys.getShortcut() == KeyCombination.ModifierValue.DOWN;
                boolean mac = System.getProperty("os.name").startsWith("Mac");
                step(() -> scene.getFocusOwner()
                        .fireEvent(new KeyEvent(
                                KeyEvent.KEY_PRESSED,
                                "",
                                "",
                                keys.getCode(),
                                false,
                                shortcut && !mac,
                                false,
                                shortcut && mac)));
            }
        }
        step(desk.editor()::close);
        step(() -> Samples.CONTRACTOR.open(desk));
        run.close();
        // A window that is still drawn as Java exits would print a fault.
        step(run.stage()::hide);
    }

    /** The pause lets a frame be drawn. */
    private static void step(Runnable action) {
        CompletableFuture.runAsync(action, Platform::runLater).join();
        LockSupport.parkNanos(100_000_000);
    }
}
