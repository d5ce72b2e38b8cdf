package unitdesk.ui.parts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import unitdesk.ui.desk.Signal;
import unitdesk.unit.Internal;

/** The layer on which sheets open. What lies beneath the top one is disabled, so the keyboard stays in it. */
public final class Sheets extends StackPane {
    private final Deque<Sheet> open = new ArrayDeque<>();
    private final Signal<Sheets> changed = new Signal<>();

    public Sheets() {
        setPickOnBounds(false);
        setMinHeight(0);
    }

    /** The layer that a node is on or under. */
    @Internal
    public static Sheets around(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent)
                .filter(Sheets.class::isInstance)
                .map(Sheets.class::cast)
                .findFirst()
                .orElseThrow();
    }

    /** Lays the sheets over the window's content. */
    public void cover(Node content) {
        getChildren().add(0, content);
    }

    public boolean isShowing() {
        return !open.isEmpty();
    }

    /** Sent when a sheet opens or closes. */
    public Signal<Sheets> changed() {
        return changed;
    }

    /** Closes each as Escape would, so that what it keeps is kept. */
    public void closeAll() {
        List.copyOf(open).forEach(Sheet::close);
    }

    public void show(Sheet sheet) {
        Optional<Node> focused = Optional.ofNullable(getScene().getFocusOwner());
        StackPane shade = Nodes.styled(new StackPane(sheet), "shade");
        Node beneath = top();
        getChildren().add(shade);
        open.push(sheet);
        changed.send(this);
        sheet.opened(() -> {
            open.remove(sheet);
            changed.send(this);
            getChildren().remove(shade);
            top().setDisable(false);
            focused.filter(node -> node.getScene() != null && Nodes.isWithin(node, top()))
                    .ifPresent(Node::requestFocus);
        });
        beneath.setDisable(true);
    }

    private Node top() {
        return getChildren().get(getChildren().size() - 1);
    }
}
