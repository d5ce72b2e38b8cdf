package unitdesk.ui.parts;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import javafx.collections.ObservableList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import unitdesk.check.Tally;
import unitdesk.unit.Internal;

/** What the window's lists and tables have in common. */
public final class Lists {
    private static final double SCROLL_BAR = 12;

    private static final double LEAST_WIDTH = 150;
    private static final int MANY_CHANGES = 50;

    private Lists() {}

    /** Cells of a list that show whatever {@code content} makes of each item, never wider than the list. */
    public static <T> void cells(ListView<T> list, Function<T, Node> content) {
        list.setCellFactory(view -> {
            ListCell<T> cell = new ListCell<>() {
                // A list hands a cell the same item again and again as it measures itself, and each new graphic has to
                // be styled.
                private final IdentityHashMap<T, Node> last = new IdentityHashMap<>(1);
                private int drawn;

                @Override
                protected void updateItem(@Nullable T item, boolean empty) {
                    super.updateItem(item, empty);
                    if ((item != null && !last.containsKey(item)) || drawn != redraws(list)) {
                        drawn = redraws(list);
                        last.clear();
                    }
                    setGraphic(empty || item == null ? null : last.computeIfAbsent(item, content));
                    setAccessibleText(getGraphic() == null ? null : getGraphic().getAccessibleText());
                }

                @Override
                protected double computePrefHeight(double width) {
                    double room = Math.max(
                            LEAST_WIDTH, list.getWidth() - snappedLeftInset() - snappedRightInset() - SCROLL_BAR);
                    return getGraphic() == null
                            ? super.computePrefHeight(width)
                            : getGraphic().prefHeight(room) + snappedTopInset() + snappedBottomInset();
                }

                @Override
                protected void layoutChildren() {
                    super.layoutChildren();
                    if (getGraphic() != null) {
                        getGraphic()
                                .resizeRelocate(
                                        snappedLeftInset(),
                                        snappedTopInset(),
                                        getWidth() - snappedLeftInset() - snappedRightInset(),
                                        getHeight() - snappedTopInset() - snappedBottomInset());
                    }
                }
            };
            cell.setPrefWidth(0);
            return cell;
        });
        list.getStyleClass().add("fitted");
    }

    /** Makes every cell's content anew, for when it depends on more than its item. */
    @Internal
    public static void redraw(ListView<?> list) {
        list.getProperties().put(Lists.class, redraws(list) + 1);
        list.refresh();
    }

    private static int redraws(ListView<?> list) {
        return (Integer) list.getProperties().getOrDefault(Lists.class, 0);
    }

    /** A name in bold with its counts of findings, over a few lines of detail. */
    public static Node entry(String name, Tally tally, String detail) {
        Label details = Nodes.label(detail, "muted", "small");
        VBox entry = new VBox(1, Nodes.row(Nodes.growing(Nodes.label(name, "strong")), Nodes.badges(tally)), details);
        entry.setAccessibleText(name + ", " + detail + ", " + tally);
        return entry;
    }

    /** Changes only the items that differ, so that the rest keep their cells, the selection and the scroll position. */
    public static <T> void update(ObservableList<T> shown, List<T> wanted) {
        int[] changed = IntStream.range(0, Math.min(shown.size(), wanted.size()))
                .filter(index -> !shown.get(index).equals(wanted.get(index)))
                .limit(MANY_CHANGES)
                .toArray();
        if (shown.size() != wanted.size() || changed.length == MANY_CHANGES) {
            shown.setAll(wanted);
        } else {
            IntStream.of(changed).forEach(index -> shown.set(index, wanted.get(index)));
        }
    }

    /** Lets the arrow keys in a search field move the selection of its list. */
    public static void steer(TextField search, ListView<?> list) {
        search.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            int step = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
            if (step != 0 && !list.getItems().isEmpty()) {
                event.consume();
                int index = Math.max(
                        0,
                        Math.min(
                                list.getItems().size() - 1,
                                list.getSelectionModel().getSelectedIndex() + step));
                list.getSelectionModel().clearAndSelect(index);
                list.scrollTo(Math.max(0, index - 3));
            }
        });
    }
}
