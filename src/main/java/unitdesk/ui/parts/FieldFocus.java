package unitdesk.ui.parts;

import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ScrollPane;
import org.jspecify.annotations.Nullable;

/** Follows the keyboard through a scene: tells fields when it comes and goes, and scrolls them into sight. */
public final class FieldFocus {
    /** Room for a field's label above it, and for a remark below. */
    private static final double MARGIN = 48;

    private FieldFocus() {}

    /**
     * The scene's focus owner is followed, and not each field's focus, so that switching to another program and back
     * does not count as leaving the field.
     */
    public static void install(Scene scene) {
        // Scrolling waits for the frame's own layout. Forcing one for each field would fall behind a key that is held
        // down.
        AtomicReference<@Nullable Node> unrevealed = new AtomicReference<>();
        scene.addPostLayoutPulseListener(
                () -> Optional.ofNullable(unrevealed.getAndSet(null)).ifPresent(FieldFocus::reveal));
        scene.focusOwnerProperty().addListener((property, before, after) -> {
            if (before instanceof FieldControl field) {
                field.left();
            }
            if (after instanceof FieldControl field && after.equals(scene.getFocusOwner())) {
                field.entered();
                unrevealed.set(after);
                Platform.requestNextPulse();
            }
        });
        scene.addEventHandler(NextField.TYPE, event -> FieldControl.traverse((Node) event.getTarget(), event.isBack()));
    }

    private static void reveal(Node node) {
        Optional<ScrollPane> around = Stream.iterate(node.getParent(), Objects::nonNull, Node::getParent)
                .filter(ScrollPane.class::isInstance)
                .map(ScrollPane.class::cast)
                .findFirst();
        if (around.isEmpty() || node.getScene() == null) {
            return;
        }
        ScrollPane pane = around.get();

        Bounds field = pane.getContent().sceneToLocal(node.localToScene(node.getLayoutBounds()));
        double viewport = pane.getViewportBounds().getHeight();
        double hidden = pane.getContent().getLayoutBounds().getHeight() - viewport;
        if (hidden > 0) {
            double offset = Math.min(
                    Math.max(pane.getVvalue() * hidden, field.getMaxY() + MARGIN - viewport), field.getMinY() - MARGIN);
            pane.setVvalue(Math.max(0, Math.min(1, offset / hidden)));
        }
    }
}
