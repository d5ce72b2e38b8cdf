package unitdesk.ui;

import java.util.Optional;
import java.util.function.BooleanSupplier;
import javafx.scene.input.KeyCombination;

/** Something in the menus. Its key, its menu item and any button for it all go through here. */
record Command(String label, Optional<KeyCombination> key, BooleanSupplier enabled, Runnable action) {
    static Command of(String label, String key, BooleanSupplier enabled, Runnable action) {
        return new Command(
                label, key.isEmpty() ? Optional.empty() : Optional.of(KeyCombination.valueOf(key)), enabled, action);
    }

    /** A command that can always be given. */
    static Command of(String label, String key, Runnable action) {
        return of(label, key, () -> true, action);
    }

    void run() {
        if (enabled.getAsBoolean()) {
            action.run();
        }
    }

    /** The label without its mnemonic. */
    String text() {
        return label.replace("_", "");
    }

    /** The label with its key, for a tooltip. */
    String hint() {
        return text()
                + key.map(combination -> " (" + combination.getDisplayText() + ")")
                        .orElse("");
    }
}
