package unitdesk.ui;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.SplitPane;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.month.Worklist;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheets;
import unitdesk.ui.premium.PremiumPane;
import unitdesk.ui.review.ReviewPane;
import unitdesk.ui.units.UnitList;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Place;

/** The three panes side by side: the list, the open unit and its premium; or the list and the worklist. */
final class Workspace extends SplitPane {
    private final UnitList units;
    private final ReviewPane review;
    private final UnitView unit;
    private final PremiumPane premium;
    private final Welcome welcome;
    private final StackPane left;
    private final StackPane middle;
    private final StackPane right;
    private final Desk desk;
    private final Sheets sheets;
    private Optional<Worklist> worklist = Optional.empty();
    private Optional<Session> session = Optional.empty();

    Workspace(Desk desk, Commands commands, Sheets sheets, ReviewPane review) {
        this.desk = desk;
        this.sheets = sheets;
        this.review = review;
        unit = new UnitView(desk, commands);
        Button newUnit = commands.button(commands.newUnit);
        newUnit.setText("New");
        units = new UnitList(desk, newUnit, () -> unit.go(unit.page()));
        Button toWorklist = commands.button(commands.worklist, Styles.SMALL);
        toWorklist.setMaxWidth(Double.MAX_VALUE);
        VBox.setMargin(toWorklist, new Insets(0, 8, 4, 8));
        units.getChildren().add(1, toWorklist);
        Button addCharge = commands.button(commands.addCharge, Styles.SMALL);
        addCharge.setText("Add by name…");
        premium = new PremiumPane(desk, addCharge, () -> unit.go(UnitView.Page.LOSSES));
        welcome = new Welcome(commands);
        left = new StackPane(units, review);
        review.visibleProperty().bind(review.openProperty());
        units.visibleProperty().bind(review.openProperty().not());
        right = new StackPane(premium);
        middle = new StackPane(unit, welcome);
        left.setMinWidth(170);
        middle.setMinWidth(620);
        right.setMinWidth(250);
        getItems().addAll(left, middle, right);
        setResizableWithParent(left, false);
        setResizableWithParent(right, false);
        right.getStyleClass().add("side-pane");
        desk.editor().changed().listen(opened -> showUnit(opened.isPresent()));
        desk.library().changed().listen(library -> showHome());
        desk.settings().referenceChanged().listen(reference -> showHome());
        unit.sidePane().subscribe(this::showSidePane);
        unit.problems().isEmpty().subscribe((before, empty) -> session.ifPresent(this::restoreProblems));
        unit.setVisible(false);
        showSidePane();
    }

    /** A pane stays in the scene once it has been shown, so that a change of tab styles nothing anew. */
    private void showSidePane() {
        Node wanted = unit.sidePane().getValue().orElse(premium);
        if (!right.getChildren().contains(wanted)) {
            right.getChildren().add(wanted);
        }
        right.getChildren().forEach(pane -> Nodes.show(pane, unit.isVisible() && pane.equals(wanted)));
    }

    private void showUnit(boolean open) {
        boolean closing = unit.isVisible() && !open && getScene() != null;
        unit.setVisible(open);
        showSidePane();
        showHome();
        if (closing) {
            focusShown();
        }
    }

    /** With no unit open, the worklist takes the unit's and the premium's room. It is built when it is first needed. */
    private void showHome() {
        boolean work = !unit.isVisible()
                && (review.isVisible()
                        || desk.settings().reference().carrier().hasPolicies()
                        || desk.library().listings().findAny().isPresent());
        if (work && worklist.isEmpty()) {
            worklist = Optional.of(new Worklist(desk, sheets, review));
            middle.getChildren().add(worklist.orElseThrow());
        }
        boolean leavesWelcome = work && welcome.isVisible() && getScene() != null && !sheets.isShowing();
        welcome.setVisible(!unit.isVisible() && !work);
        worklist.ifPresent(shown -> {
            Nodes.show(shown, work);
            if (work) {
                shown.reload();
            }
        });
        if (work == getItems().contains(right)) {
            if (work) {
                getItems().remove(right);
            } else {
                getItems().add(right);
            }
            session.ifPresent(this::restoreSizes);
        }
        if (leavesWelcome) {
            focusShown();
        }
    }

    private void restoreSizes(Session session) {
        getScene().getRoot().layout();
        setDividerPositions(
                (session.size("list-width", 226) + 0.5) / getWidth(),
                1 - (session.size("premium-width", 300) + secondColumn() + 0.5) / getWidth());
        restoreProblems(session);
    }

    private void restoreProblems(Session session) {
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
        this.session = Optional.of(session);
        restoreSizes(session);
        review.openProperty().subscribe((before, now) -> restoreSizes(session));
        layoutBoundsProperty().subscribe((before, now) -> Platform.runLater(() -> restoreSizes(session)));
        // A split pane that changes its own height in the same frame ignores a divider that was just set.
        unit.split().heightProperty().subscribe((before, now) -> Platform.runLater(() -> restoreProblems(session)));
        addEventFilter(MouseEvent.MOUSE_RELEASED, event -> {
            if (event.getTarget() instanceof Node node
                    && Stream.of(node, node.getParent())
                            .anyMatch(one -> one != null && one.getStyleClass().contains("split-pane-divider"))) {
                session.keep("list-width", left.getWidth());
                if (unit.isVisible()) {
                    session.keep("premium-width", right.getWidth() - secondColumn());
                }
                if (unit.isVisible() && !unit.problems().isEmpty().getValue()) {
                    session.keep("problems-height", unit.problems().getHeight());
                }
            }
        });
    }

    UnitView unit() {
        return unit;
    }

    void focusPremium() {
        if (unit.sidePane().getValue().isPresent()) {
            unit.turnTo(UnitView.Page.EXPOSURE);
        }
        premium.focusList();
    }

    /** The loss run's totals from the Losses tab and on a later report, and otherwise the audit's. */
    void focusControlTotals() {
        boolean losses =
                unit.page() == UnitView.Page.LOSSES || !desk.editor().current().canEditExposure();
        desk.editor().goTo(Place.total(losses ? ControlTotals.CLAIMS : ControlTotals.PAYROLL));
    }

    void focusUnits() {
        if (review.isVisible()) {
            review.focusList();
        } else {
            units.focusSearch();
        }
    }

    void focusHome() {
        showHome();
        focusShown();
    }

    private void focusShown() {
        worklist.filter(Node::isVisible).ifPresentOrElse(Worklist::focus, welcome::focus);
    }
}
