package unitdesk.ui;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.Objects;
import java.util.Optional;
import javafx.application.Application;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.image.Image;
import unitdesk.ui.desk.Settings;

/** The light and dark looks, and the application's icon. */
final class Theme {
    private static final String SETTING = "theme";

    private Theme() {}

    static Image icon() {
        return new Image(resource("/unitdesk/icons/unitdesk.png"));
    }

    /** No title bar or task bar wants more, and JavaFX would scale a larger one down before the first frame. */
    static Image windowIcon() {
        return new Image(resource("/unitdesk/icons/unitdesk-128.png"));
    }

    static Scene scene(Parent root) {
        if (Application.getUserAgentStylesheet() == null) {
            use(false);
        }
        Scene scene = new Scene(root);
        MnemonicGuard.install(scene);
        scene.getStylesheets().add(resource("unitdesk.css"));
        return scene;
    }

    static void apply(Settings settings) {
        use(isDark(settings));
    }

    static void toggle(Settings settings) {
        settings.setText(SETTING, isDark(settings) ? "light" : "dark");
        apply(settings);
    }

    private static boolean isDark(Settings settings) {
        return settings.text(SETTING).equals(Optional.of("dark"));
    }

    private static void use(boolean dark) {
        String stylesheet =
                dark ? new PrimerDark().getUserAgentStylesheetBSS() : new PrimerLight().getUserAgentStylesheetBSS();
        if (!stylesheet.equals(Application.getUserAgentStylesheet())) {
            Application.setUserAgentStylesheet(stylesheet);
        }
    }

    private static String resource(String name) {
        return Objects.requireNonNull(Theme.class.getResource(name), name).toExternalForm();
    }
}
