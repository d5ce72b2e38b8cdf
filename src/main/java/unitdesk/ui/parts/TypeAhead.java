package unitdesk.ui.parts;

import java.util.Locale;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.scene.control.ComboBox;
import javafx.scene.input.KeyEvent;
import unitdesk.unit.Internal;

/** Lets the keyboard choose in a closed list by typing the start of a choice, or of any word in it. */
@Internal
public final class TypeAhead {
    private static final long NANOS_BETWEEN_KEYS = 1_200_000_000L;

    private String typed = "";
    private long last;

    private TypeAhead() {}

    public static void install(ComboBox<String> box) {
        TypeAhead state = new TypeAhead();
        box.focusedProperty().subscribe((before, now) -> state.typed = "");
        box.addEventFilter(KeyEvent.KEY_TYPED, event -> state.type(box, event.getCharacter()));
    }

    private void type(ComboBox<String> box, String character) {
        if (box.isEditable() || character.isEmpty() || character.charAt(0) < ' ') {
            return;
        }
        typed = (System.nanoTime() - last > NANOS_BETWEEN_KEYS ? "" : typed) + character;
        last = System.nanoTime();
        String wanted = typed.toLowerCase(Locale.ROOT);
        Stream.<Predicate<String>>of(
                        item -> item.startsWith(wanted),
                        item -> item.replace('"', ' ').contains(" " + wanted))
                .flatMap(fits -> box.getItems().stream().filter(item -> fits.test(item.toLowerCase(Locale.ROOT))))
                .findFirst()
                .ifPresent(box::setValue);
    }
}
