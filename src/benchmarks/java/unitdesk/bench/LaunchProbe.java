package unitdesk.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.collections.ListChangeListener;
import javafx.scene.Scene;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import javafx.stage.Stage;
import javafx.stage.Window;
import unitdesk.UnitDesk;

/**
 * Starts the "editor" as the desktop does, or a "bare" window that holds one text field. After the first frame it
 * prints the time and the resident megabytes, which only Linux tells.
 */
public final class LaunchProbe {
    private LaunchProbe() {}

    public static void main(String[] arguments) {
        java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.SEVERE);
        Window.getWindows().addListener((ListChangeListener<Window>) change -> Window.getWindows()
                .get(0)
                .getScene()
                .addPostLayoutPulseListener(() -> Platform.runLater(LaunchProbe::report)));
        if (arguments[0].equals("editor")) {
            UnitDesk.main(new String[0]);
        } else {
            Platform.startup(() -> {
                Stage stage = new Stage();
                stage.setScene(new Scene(new StackPane(new TextField()), 1280, 720));
                stage.show();
            });
        }
    }

    private static void report() {
        long now = System.currentTimeMillis();
        long kilobytes;
        try (Stream<String> status = Files.lines(Path.of("/proc/self/status"))) {
            kilobytes = status.filter(line -> line.startsWith("VmRSS"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException e) {
            kilobytes = 0;
        }
        System.out.println(now + " " + kilobytes / 1024);
        Runtime.getRuntime().halt(0);
    }
}
