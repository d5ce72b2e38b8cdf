package unitdesk.ui.month;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Tables;

/** The worklist's table. The model sorts its rows, and what was selected stays so when they change. */
final class WorkTable extends TableView<WorkRow> {
    private final Map<TableColumn<WorkRow, ?>, WorkColumn> columns = new HashMap<>();
    private boolean showing;

    WorkTable(Runnable sorted) {
        setId("worklist");
        setAccessibleText("Reports. Enter opens one.");
        getStyleClass().add("compact");
        setColumnResizePolicy(CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        setPlaceholder(Nodes.label("No report is shown. Choose All, or clear the search.", "muted"));
        getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        for (WorkColumn column : WorkColumn.ALL) {
            if (column.equals(WorkColumn.PROBLEMS)) {
                Tables.node(this, column.heading(), column.weight(), row -> Nodes.badges(row.tally()));
            } else if (column.figures()) {
                Tables.figure(this, column.heading(), column.weight(), column.text());
            } else {
                Tables.text(this, column.heading(), column.weight(), column.text());
            }
            getColumns().get(columns.size()).setSortable(true);
            columns.put(getColumns().get(columns.size()), column);
        }
        setSortPolicy(table -> {
            if (!showing && getScene() != null) {
                sorted.run();
            }
            return true;
        });
    }

    Optional<Comparator<WorkRow>> order() {
        return getSortOrder().stream()
                .map(column -> {
                    Comparator<WorkRow> order =
                            Objects.requireNonNull(columns.get(column)).order();
                    return column.getSortType() == TableColumn.SortType.DESCENDING ? order.reversed() : order;
                })
                .reduce(Comparator::thenComparing);
    }

    List<WorkRow> selected() {
        return List.copyOf(getSelectionModel().getSelectedItems());
    }

    Optional<WorkRow> current() {
        return Optional.ofNullable(getFocusModel().getFocusedItem())
                .or(() -> getItems().stream().findFirst());
    }

    void show(List<WorkRow> rows) {
        Set<List<Object>> selected = selected().stream().map(WorkTable::key).collect(Collectors.toSet());
        Optional<List<Object>> focused =
                Optional.ofNullable(getFocusModel().getFocusedItem()).map(WorkTable::key);
        showing = true;
        getSelectionModel().clearSelection();
        getItems().setAll(rows);
        getSelectionModel().clearSelection();
        int[] again = IntStream.range(0, selected.isEmpty() ? 0 : rows.size())
                .filter(at -> selected.contains(key(rows.get(at))))
                .toArray();
        if (again.length > 0 && again.length == rows.size()) {
            getSelectionModel().selectAll();
        } else if (again.length > 0) {
            getSelectionModel().selectIndices(again[0], again);
        }
        focused.ifPresent(key -> getFocusModel()
                .focus(IntStream.range(0, rows.size())
                        .filter(at -> rows.get(at).policyNumber().equals(key.get(0))
                                && key(rows.get(at)).equals(key))
                        .findFirst()
                        .orElse(0)));
        showing = false;
    }

    /** A report is the same once it has been started, so that one selection serves every step. */
    private static List<Object> key(WorkRow row) {
        return List.of(
                row.policyNumber(),
                row.state(),
                row.effective(),
                row.level(),
                row.origin() instanceof WorkRow.Read read ? read.position() : -1);
    }
}
