package unitdesk.ui;

import atlantafx.base.theme.Styles;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.premium.PremiumPane;
import unitdesk.ui.review.ReviewPane;
import unitdesk.ui.units.UnitList;

/** The three panes side by side: the list, the open unit and its premium. */
final class Workspace extends SplitPane {
    private final UnitList units;
    private final ReviewPane review;
    private final UnitView unit;
    private final PremiumPane premium;
    private final Welcome welcome;
    private final StackPane left;

    Workspace(Desk desk, Commands commands, ReviewPane review) {
        this.review = review;
        unit = new UnitView(desk, commands);
        Button newUnit = commands.button(commands.newUnit);
        newUnit.setText("New");
        units = new UnitList(desk, newUnit, () -> unit.go(unit.page()));
        Button addCharge = commands.button(commands.addCharge, Styles.SMALL);
        addCharge.setText("Add by name…");
        premium = new PremiumPane(desk, addCharge);
        welcome = new Welcome(commands);
        left = new StackPane(units, review);
        review.visibleProperty().bind(review.openProperty());
        units.visibleProperty().bind(review.openProperty().not());
        StackPane right = new StackPane(premium);
        StackPane middle = new StackPane(unit, welcome);
        left.setMinWidth(170);
        middle.setMinWidth(620);
        right.setMinWidth(250);
        getItems().addAll(left, middle, right);
        setResizableWithParent(left, false);
        setResizableWithParent(right, false);
        right.getStyleClass().add("side-pane");
        desk.editor().changed().listen(opened -> showUnit(opened.isPresent()));
        showUnit(false);
    }

    private void showUnit(boolean open) {
        boolean closing = unit.isVisible() && !open && getScene() != null;
        unit.setVisible(open);
        premium.setVisible(open);
        welcome.setVisible(!open);
        if (closing) {
            welcome.focus();
        }
    }

    private void restoreSizes(Session session) {
        getScene().getRoot().layout();
        setDividerPositions(
                (session.size("list-width", 226) + 0.5) / getWidth(),
                1 - (session.size("premium-width", 300) + secondColumn() + 0.5) / getWidth());
        unit.split()
                .setDividerPositions(1
                        - (session.size("problems-height", 132) + 0.5)
                                / unit.split().getHeight());
    }

    /** Under review, the premium pane has the recomputed figures beside those reported. */
    private double secondColumn() {
        return review.isVisible() ? 80 : 0;
    }

    /** A window gets its size some time after it shows, so the panes are set on every resize, and only a drag changes them. */
    void keepSizes(Session session) {
        restoreSizes(session);
        review.openProperty().subscribe((before, now) -> restoreSizes(session));
        layoutBoundsProperty().subscribe((before, now) -> Platform.runLater(() -> restoreSizes(session)));
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node node
                    && Stream.of(node, node.getParent())
                            .anyMatch(one -> one != null && one.getStyleClass().contains("split-pane-divider"))) {
                session.keep("list-width", left.getWidth());
                session.keep("premium-width", premium.getWidth() - secondColumn());
                session.keep("problems-height", unit.problems().getHeight());
            }
        });
    }

    UnitView unit() {
        return unit;
    }

    PremiumPane premium() {
        return premium;
    }

    void focusUnits() {
        if (review.isVisible()) {
            review.focusList();
        } else {
            units.focusSearch();
        }
    }

    void focusWelcome() {
        welcome.focus();
    }
}
