package unitdesk.ui.parts;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.event.EventTarget;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.ScrollEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.VBox;
import unitdesk.unit.Code;

/**
 * The list of codes under a field. ControlsFX's autocomplete fills its list on another thread, so a fast typist's Tab
 * can take a code from a stale list. This one is filled within the keystroke, and lives in the scene, so it never takes
 * the focus.
 */
public final class Suggestions extends Pane {
    private static final int VISIBLE = 8;

    private final VBox list = Nodes.styled(new VBox(), "suggestions");
    private Optional<Node> owner = Optional.empty();
    private List<Code> codes = List.of();
    private Consumer<Code> chosen = code -> {};
    private int highlighted;
    private int top;

    public Suggestions() {
        setPickOnBounds(false);
        list.setManaged(false);
        list.setVisible(false);
        list.setOnScroll(event -> {
            top = Math.max(0, Math.min(codes.size() - VISIBLE, top - (int) Math.signum(event.getDeltaY())));
            draw();
        });
        getChildren().add(list);
    }

    /** Serves every field of a scene. */
    public void install(Scene scene) {
        scene.getProperties().put(Suggestions.class, this);
        scene.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> hideUnlessOver(event.getTarget()));
        scene.addEventFilter(ScrollEvent.SCROLL, event -> hideUnlessOver(event.getTarget()));
    }

    static Optional<Suggestions> of(Node field) {
        return Optional.ofNullable(field.getScene())
                .map(scene -> (Suggestions) scene.getProperties().get(Suggestions.class));
    }

    /** Shows codes, with the one at {@code highlight} as what Tab takes; none if that is negative. */
    void show(Node field, List<Code> found, int highlight, Consumer<Code> onChoice) {
        if (found.isEmpty()) {
            hide();
            return;
        }
        owner = Optional.of(field);
        codes = found;
        chosen = onChoice;
        highlighted = highlight;
        top = Math.max(0, Math.min(highlight - VISIBLE / 2, codes.size() - VISIBLE));
        draw();
    }

    boolean isOpenFor(Node field) {
        return owner.equals(Optional.of(field));
    }

    void move(int step) {
        highlighted = Math.max(0, Math.min(codes.size() - 1, highlighted + step));
        top = Math.max(Math.min(top, highlighted), highlighted - VISIBLE + 1);
        draw();
    }

    void accept() {
        hide();
        if (highlighted >= 0) {
            chosen.accept(codes.get(highlighted));
        }
    }

    void hide() {
        owner = Optional.empty();
        list.setVisible(false);
    }

    private void hideUnlessOver(EventTarget target) {
        if (!(target instanceof Node node && Nodes.isWithin(node, list))) {
            hide();
        }
    }

    private void draw() {
        list.getChildren().clear();
        for (int index = top; index < Math.min(codes.size(), top + VISIBLE); index++) {
            list.getChildren().add(line(index));
        }
        if (codes.size() > VISIBLE) {
            list.getChildren().add(Nodes.label(codes.size() + " codes. Type more, or use the arrow keys.", "more"));
        }
        list.setVisible(true);
        list.applyCss();
        Node field = owner.orElseThrow();
        Bounds anchor = sceneToLocal(field.localToScene(field.getLayoutBounds()));
        double width = Math.min(getWidth(), Math.max(anchor.getWidth(), list.prefWidth(-1)));
        double height = list.prefHeight(width);
        double below = anchor.getMaxY() + 1;
        list.resizeRelocate(
                Math.min(anchor.getMinX(), getWidth() - width),
                below + height <= getHeight() ? below : anchor.getMinY() - height - 1,
                width,
                height);
    }

    private Node line(int index) {
        Code code = codes.get(index);
        HBox line = Nodes.styled(
                Nodes.row(Nodes.whole(Nodes.label(code.value(), "code")), Nodes.label(code.name())), "suggestion");
        Nodes.mark(line, "highlighted", index == highlighted);
        line.setOnMousePressed(event -> {
            highlighted = index;
            accept();
        });
        return line;
    }
}
