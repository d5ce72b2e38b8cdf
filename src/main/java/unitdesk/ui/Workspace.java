package unitdesk.ui;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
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

    void restoreSizes(Session session) {
        getScene().getRoot().layout();
        setDividerPositions(
                (session.size("list-width", 226) + 0.5) / getWidth(),
                1 - (session.size("premium-width", 300) + 0.5) / getWidth());
        unit.split()
                .setDividerPositions(1
                        - (session.size("problems-height", 132) + 0.5)
                                / unit.split().getHeight());
    }

    void trackSizes(Session session) {
        session.track("list-width", left.widthProperty());
        session.track("premium-width", premium.widthProperty());
        session.track("problems-height", unit.problems().heightProperty());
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
