package unitdesk.ui.exposure;

import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.geometry.Bounds;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.Exposure;

/**
 * A grid's lines, under headings that stay in sight. Controls are slow to make, so a line is an empty space until the
 * keyboard or the scrolling comes near it.
 */
final class GridLines extends VBox {
    /** More lines than the tab shows at its usual size. */
    private static final int NEAR = 16;

    private final Desk desk;
    private final GridModel model;
    private final ScrollPane around;
    private final IntConsumer remove;
    private final GridHeadings headings = new GridHeadings();
    private final NavigableMap<Integer, GridLine> built = new TreeMap<>();

    GridLines(Desk desk, GridModel model, ScrollPane around, IntConsumer remove) {
        this.desk = desk;
        this.model = model;
        this.around = around;
        this.remove = remove;
        getStyleClass().add("grid");
        getChildren().add(headings);
        localToSceneTransformProperty().subscribe((before, now) -> moved());
        around.viewportBoundsProperty().subscribe((before, now) -> moved());
        heightProperty().subscribe((before, now) -> moved());
    }

    void refresh(Opened opened) {
        while (count() < model.lines()) {
            getChildren().add(Nodes.styled(new Region(), "grid-space"));
        }
        built.tailMap(model.lines()).clear();
        getChildren().remove(1 + model.lines(), getChildren().size());
        Set<Integer> flagged = model.flagged(opened);
        boolean keystroke = desk.editor().isTyping() && opened.changes().isEmpty();
        List.copyOf(built.keySet()).stream()
                .filter(line ->
                        !keystroke || flagged.contains(line) || !built(line).isUpToDate())
                .forEach(line -> built(line).refresh());
        boolean inAnAmount = keystroke
                && desk.editor()
                        .attention()
                        .place()
                        .filter(place -> place.field() == Exposure.EXPOSURE || place.field() == Exposure.RATE)
                        .isPresent();
        if (build(0, NEAR) || !inAnAmount) {
            showRareColumns();
        }
    }

    /** A line's controls. Its neighbours get theirs too, so that their remarks cannot push it out of sight later. */
    GridLine near(int line) {
        if (build(line - NEAR, line + NEAR)) {
            showRareColumns();
        }
        return built(line);
    }

    private GridLine built(int line) {
        return Objects.requireNonNull(built.get(line));
    }

    private int count() {
        return getChildren().size() - 1;
    }

    private boolean build(int first, int last) {
        int before = built.size();
        for (int line = Math.max(0, first); line <= Math.min(last, Math.min(count(), model.lines()) - 1); line++) {
            if (!built.containsKey(line)) {
                int number = line;
                GridLine controls = new GridLine(desk.prompts(), model, line, () -> remove.accept(number));
                built.put(line, controls);
                getChildren().set(1 + line, controls);
                controls.refresh();
            }
        }
        return built.size() > before;
    }

    private void showRareColumns() {
        for (int index = 0; index < Column.ALL.size(); index++) {
            int column = index;
            if (Column.ALL.get(column).isRare()) {
                boolean used = IntStream.range(0, model.lines())
                        .anyMatch(line -> model.cells(line).get(column).applies());
                Nodes.show(headings.getChildren().get(column), used);
                built.values().forEach(line -> line.showColumn(column, used));
            }
        }
    }

    private void moved() {
        headings.setTranslateY(snapPositionY(
                Math.max(0, Math.min(inSight().getMinY(), getHeight() - 2 * headings.getHeight()))));
        if (built.size() < count()) {
            // Children must not change while they are being laid out.
            Platform.runLater(this::buildWhatIsInSight);
        }
    }

    private void buildWhatIsInSight() {
        if (getScene() == null) {
            return;
        }
        around.layout();
        Bounds sight = inSight();
        IntSummaryStatistics lines = IntStream.range(0, count())
                .filter(line -> getChildren().get(1 + line).getBoundsInParent().intersects(sight))
                .summaryStatistics();
        if (lines.getCount() > 0 && build(lines.getMin() - NEAR / 4, lines.getMax() + NEAR / 4)) {
            showRareColumns();
        }
    }

    private Bounds inSight() {
        return sceneToLocal(around.localToScene(around.getLayoutBounds()));
    }
}
