package unitdesk.ui.parts;

import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.StackPane;

/** The layer on which sheets open. What lies beneath the top one is disabled, so the keyboard stays in it. */
public final class Sheets extends StackPane {
    public Sheets() {
        setPickOnBounds(false);
    }

    /** Lays the sheets over the window's content. */
    public void cover(Node content) {
        getChildren().add(0, content);
    }

    public boolean isShowing() {
        return getChildren().size() > 1;
    }

    public void show(Sheet sheet) {
        Optional<Node> focused = Optional.ofNullable(getScene().getFocusOwner());
        StackPane shade = Nodes.styled(new StackPane(sheet), "shade");
        Node beneath = top();
        getChildren().add(shade);
        sheet.opened(() -> {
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
