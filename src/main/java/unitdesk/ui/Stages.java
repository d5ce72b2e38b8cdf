package unitdesk.ui;

import javafx.scene.Scene;
import javafx.stage.Stage;

/** Shows the program's windows. */
final class Stages {
    private Stages() {}

    /** Under some window managers, such as Openbox, JavaFX loses a size that was set before the window showed. */
    static void show(Stage stage, Scene scene, double width, double height) {
        stage.setTitle("UnitDesk");
        stage.getIcons().add(Theme.windowIcon());
        stage.setScene(scene);
        stage.setWidth(width - 1);
        stage.setHeight(height - 1);
        stage.show();
        stage.setWidth(width);
        stage.setHeight(height);
    }
}
