package unitdesk.ui.parts;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;
import unitdesk.ui.desk.Signal;

/** The layer on which sheets open. What lies beneath the top one is disabled, so the keyboard stays in it. */
public final class Sheets extends StackPane {
    private final Deque<Sheet> open = new ArrayDeque<>();
    private final Signal<Sheets> changed = new Signal<>();

    public Sheets() {
        setPickOnBounds(false);
        setMinHeight(0);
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
