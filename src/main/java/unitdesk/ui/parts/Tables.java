package unitdesk.ui.parts;

import java.util.function.Function;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.scene.Node;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import org.jspecify.annotations.Nullable;
import unitdesk.unit.Internal;

/** Read-only tables, made the same way everywhere. */
public final class Tables {
    private Tables() {}

    public static <T> TableView<T> table(String whenEmpty) {
        TableView<T> table = Nodes.styled(new TableView<>(), "compact");
        table.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        table.setPlaceholder(Nodes.paragraph(whenEmpty, "muted"));
        return table;
    }

    /** Adds a column. The table's width is shared among the columns by their weights. */
    public static <T> TableColumn<T, String> text(
            TableView<T> table, String heading, double weight, Function<T, String> text) {
        return column(table, heading, weight, text);
    }

    public static <T> void figure(TableView<T> table, String heading, double weight, Function<T, String> text) {
        column(table, heading, weight, text).getStyleClass().add("align-right");
    }

    public static <T> void node(TableView<T> table, String heading, double weight, Function<T, Node> content) {
        column(table, heading, weight, row -> row).setCellFactory(column -> new TableCell<>() {
            @Override
            protected void updateItem(@Nullable T row, boolean empty) {
                super.updateItem(row, empty);
                setGraphic(empty || row == null ? null : content.apply(row));
            }
        });
    }

    /** Makes a table as high as its rows, up to so many. */
    public static void fitRows(TableView<?> table, int most) {
        double height = heightOf(Math.min(most, table.getItems().size()));
        table.setMinHeight(height);
        table.setPrefHeight(height);
    }

    @Internal
    public static double heightOf(int rows) {
        return 32 + 26.0 * Math.max(1, rows);
    }

    private static <T, V> TableColumn<T, V> column(
            TableView<T> table, String heading, double weight, Function<T, V> value) {
        TableColumn<T, V> column = new TableColumn<>(heading);
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(value.apply(cell.getValue())));
        column.setPrefWidth(weight);
        column.setSortable(false);
        column.setReorderable(false);
        table.getColumns().add(column);
        return column;
    }
}
