package unitdesk.ui.parts;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.scene.AccessibleRole;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** A dialog inside the window. Escape closes it, and Ctrl+Enter presses its main button. */
public final class Sheet extends VBox {
    private final HBox buttons = Nodes.styled(Nodes.row(), "sheet-buttons");
    private Runnable onClose = () -> {};
    private Runnable closer = () -> {};
    private Optional<Button> main = Optional.empty();
    private Optional<Node> start = Optional.empty();

    public Sheet(String title, double width, Node... content) {
        getStyleClass().add("dialog-sheet");
        setAccessibleRole(AccessibleRole.DIALOG);
        setAccessibleText(title);
        setPrefWidth(width);
        setMaxSize(Region.USE_PREF_SIZE, Region.USE_PREF_SIZE);
        setMinSize(0, 0);
        VBox body = new VBox(content) {
            // A scroll pane decides on its bar by the least height at no width, and would hide the bar where lines
            // wrap.
            @Override
            protected double computeMinHeight(double wide) {
                return super.computeMinHeight(wide < 0 && getWidth() > 0 ? getWidth() : wide);
            }
        };
        body.getStyleClass().add("sheet-body");
        ScrollPane scroll = Nodes.filling(Nodes.scrolling(body));
        scroll.setFitToHeight(true);
        // A scroll pane asks for its content's height without a width, which leaves out the lines that wrap.
        body.needsLayoutProperty().addListener((property, before, needed) -> {
            if (!needed) {
                Platform.runLater(() -> scroll.setPrefViewportHeight(body.prefHeight(body.getWidth())));
            }
        });
        buttons.getChildren().add(Nodes.gap());
        getChildren().addAll(Nodes.label(title, "sheet-title"), scroll, buttons);
        addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                close();
            } else if (event.getCode() == KeyCode.ENTER && !(event.getTarget() instanceof TextArea)) {
                (event.getTarget() instanceof Button button ? Optional.of(button) : main).ifPresent(Button::fire);
            } else {
                return;
            }
            event.consume();
        });
        addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            // JavaFX would take Enter for Space on a check box or a radio button.
            boolean onOption = (event.getTarget() instanceof CheckBox || event.getTarget() instanceof RadioButton)
                    && !(event.getTarget() instanceof FieldControl);
            if (event.getCode() == KeyCode.ENTER && (event.isShortcutDown() || onOption)) {
                event.consume();
                main.ifPresent(Button::fire);
            } else if (event.getCode() == KeyCode.ESCAPE && !(event.getTarget() instanceof FieldInput)) {
                // Lists and tables keep Escape to themselves. Only a field has a use for it.
                event.consume();
                close();
            }
        });
    }

    /** Adds the button that does what the sheet is for. The action closes the sheet once it has succeeded. */
    public Button main(String label, Runnable action) {
        Button button = Nodes.button(label, action, Styles.ACCENT);
        main = Optional.of(button);
        buttons.getChildren().add(button);
        return button;
    }

    /** Adds a button that only closes the sheet. */
    public Sheet closedBy(String label) {
        Button button = Nodes.button(label, this::close);
        main = main.or(() -> Optional.of(button));
        buttons.getChildren().add(button);
        return this;
    }

    /** Adds a button at the left. */
    public Button aside(String label, Runnable action) {
        Button button = Nodes.button(label, action);
        buttons.getChildren()
                .add(
                        (int) buttons.getChildren().stream()
                                .takeWhile(Button.class::isInstance)
                                .count(),
                        button);
        return button;
    }

    /** Names the control that gets the keyboard first. Without one, the main button does. */
    public Sheet startingAt(Node node) {
        start = Optional.of(node);
        return this;
    }

    public Sheet whenClosed(Runnable action) {
        onClose = action;
        return this;
    }

    /** Closes it without what it does on closing, since a button has done its work. */
    public void dismiss() {
        onClose = () -> {};
        close();
    }

    public void close() {
        closer.run();
        closer = () -> {};
        Runnable once = onClose;
        onClose = () -> {};
        once.run();
    }

    void opened(Runnable remove) {
        closer = remove;
        start.or(() -> main).ifPresent(node -> Nodes.focus(node));
    }
}
