package unitdesk.ui;

import com.sun.javafx.scene.KeyboardShortcutsHandler;
import com.sun.javafx.scene.SceneEventDispatcher;
import javafx.scene.Scene;
import javafx.scene.input.KeyEvent;

/**
 * On Windows, JavaFX stays in mnemonic mode after Alt is released, and then takes plain letters for menu commands. So a name
 * that is typed could delete the draft. JavaFX has no public way to end the mode.
 */
final class MnemonicGuard {
    private MnemonicGuard() {}

    /** Ends the mode before any key without Alt. That covers Alt's own release, and one that went to another window. */
    static void install(Scene scene) {
        if (scene.getEventDispatcher() instanceof SceneEventDispatcher dispatcher) {
            KeyboardShortcutsHandler shortcuts = dispatcher.getKeyboardShortcutsHandler();
            // JavaFX looks for a mnemonic before any event filter runs, so this has to come before its dispatcher.
            scene.setEventDispatcher((event, tail) -> {
                if (event instanceof KeyEvent key && !key.isAltDown()) {
                    shortcuts.setMnemonicsDisplayEnabled(false);
                }
                return dispatcher.dispatchEvent(event, tail);
            });
        }
    }
}
