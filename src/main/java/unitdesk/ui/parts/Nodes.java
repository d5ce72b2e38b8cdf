package unitdesk.ui.parts;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Window;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import unitdesk.check.Severity;
import unitdesk.check.Tally;
import unitdesk.ui.desk.Remark;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;

/** Small controls, made the same way everywhere. */
public final class Nodes {

    private Nodes() {}

    public static <N extends Node> N styled(N node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    public static Label label(String text, String... styles) {
        return styled(new Label(text), styles);
    }

    /** Text that takes as many lines as it needs. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    /** A control that is never squeezed, so its text is never cut. */
    public static <R extends Region> R whole(R region) {
        region.setMinWidth(Region.USE_PREF_SIZE);
        return region;
    }

    /** A control that takes up the width left in its row. */
    public static <R extends Region> R growing(R region) {
        region.setMaxWidth(Double.MAX_VALUE);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }

    /** A node that takes up the height left in its column. */
    public static <N extends Node> N filling(N node) {
        VBox.setVgrow(node, Priority.ALWAYS);
        return node;
    }

    public static Region gap() {
        return growing(new Region());
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(8, children);
        row.setAlignment(Pos.CENTER_LEFT);
        return row;
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = whole(styled(new Button(text), styles));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button that Tab passes over, since a key of its own does the same. */
    public static Button sideButton(String text, Runnable action, String... styles) {
        Button button = styled(button(text, action, styles), Styles.SMALL);
        button.setFocusTraversable(false);
        return button;
    }

    /** A tooltip is a window with a scene of its own, so it is made only when the mouse comes. */
    @Internal
    public static void tip(Control control, Supplier<String> text) {
        control.addEventHandler(MouseEvent.MOUSE_ENTERED, event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(new Tooltip());
            }
            control.getTooltip().setText(text.get());
        });
    }

    public static FontIcon icon(Remark.Tone tone) {
        Feather icon = switch (tone) {
            case ERROR -> Feather.X_OCTAGON;
            case WARNING -> Feather.ALERT_TRIANGLE;
            case INQUIRY -> Feather.HELP_CIRCLE;
            case SETTLED -> Feather.CHECK_CIRCLE;
            case CHANGED -> Feather.EDIT_3;
            case HINT -> Feather.INFO;
        };
        return styled(new FontIcon(icon), styleOf(tone));
    }

    public static String styleOf(Remark.Tone tone) {
        return "tone-" + tone.name().toLowerCase(Locale.ROOT);
    }

    /** An icon and a count for each severity that has findings. */
    public static HBox badges(Tally tally) {
        HBox badges = whole(styled(new HBox(), "badges"));
        for (Severity severity : Severity.values()) {
            if (tally.count(severity) > 0) {
                Remark.Tone tone = Remark.Tone.of(severity);
                Label badge = whole(label(Integer.toString(tally.count(severity)), "badge", styleOf(tone)));
                badge.setGraphic(icon(tone));
                badge.setAccessibleText(Shown.count(tally.count(severity), severity.id()));
                badges.getChildren().add(badge);
            }
        }
        return badges;
    }

    /** Shows or hides a node, and gives up its room while it is hidden. */
    public static void show(Node node, boolean shown) {
        node.setVisible(shown);
        node.setManaged(shown);
    }

    public static void mark(Node node, String state, boolean active) {
        node.pseudoClassStateChanged(PseudoClass.getPseudoClass(state), active);
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** Gives a node the keyboard, even one that was made a moment ago and has not been laid out. */
    public static void focus(Node node) {
        if (node.getScene() == null) {
            // A tab or scroll pane takes in its content only once it has its skin.
            Window.getWindows().stream()
                    .map(window -> window.getScene().getRoot())
                    .forEach(root -> {
                        root.applyCss();
                        root.layout();
                    });
        }
        node.requestFocus();
    }

    /** Whether the node is the ancestor, or inside it. */
    static boolean isWithin(@Nullable Node node, Node ancestor) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent).anyMatch(ancestor::equals);
    }

    /** On Linux, JavaFX can crash the process if a window is destroyed while it is handling a key. */
    public static void hideSoon(Window window) {
        Platform.runLater(window::hide);
    }

    public static void onEnter(Node node, Runnable action) {
        node.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER && !event.isAltDown() && !event.isShortcutDown()) {
                event.consume();
                action.run();
            }
        });
    }

    public static void onDoubleClick(Node node, Runnable action) {
        node.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (event.getClickCount() == 2) {
                action.run();
            }
        });
    }
}
