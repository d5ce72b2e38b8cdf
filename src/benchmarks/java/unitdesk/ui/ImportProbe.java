package unitdesk.ui;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;
import javafx.application.Platform;
import javafx.scene.Scene;
import unitdesk.Fixtures;
import unitdesk.exchange.DataFolder;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Position;

/** The benchmark of adding a large file to the history in the real window: its time, and the heap that stays in use. */
public final class ImportProbe {
    private ImportProbe() {}

    public static void main(String[] arguments) {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.SEVERE);
        EditorRun run = new EditorRun(
                new DataFolder(Path.of(arguments[0]).toAbsolutePath()), () -> Fixtures.TODAY, SystemPicker::new);
        Platform.startup(() -> run.show(List.of()));
        Scene scene = WindowProbe.inWindow(() -> run.stage().getScene());
        long before = heap();
        await(scene, () -> run.window().orElseThrow().open(List.of(Path.of(arguments[1]))));
        long start = System.nanoTime();
        await(scene, () -> WindowProbe.press(scene, "Add file to history"));
        double seconds = (System.nanoTime() - start) / 1e9;
        Desk desk = run.window().orElseThrow().desk();
        List<Position> units = WindowProbe.inWindow(
                () -> desk.library().listings().map(Position::of).toList());
        long imported = heap();
        units.stream()
                .limit(5000)
                .forEach(unit -> WindowProbe.inWindow(() -> desk.library().get(unit.dossier())));
        System.out.printf(
                Locale.ROOT,
                "%,d reports added in %.0f s. Heap in use: %d MB before, %d MB after, %d MB once 5,000 of them have been read%n",
                units.size(),
                seconds,
                before,
                imported,
                heap());
        Runtime.getRuntime().halt(0);
    }

    private static void await(Scene scene, Runnable action) {
        Platform.runLater(action);
        do {
            LockSupport.parkNanos(100_000_000);
        } while (WindowProbe.inWindow(() -> scene.lookup(".dialog-sheet") != null));
    }

    private static long heap() {
        System.gc();
        return (Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory()) >> 20;
    }
}
