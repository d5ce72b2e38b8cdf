package unitdesk.ui.exposure;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.helpers.PremiumHelpers;
import unitdesk.ui.parts.FieldControl;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;

/** One line of the grid: its cells, and its remarks beneath them. */
final class GridLine extends VBox {
    /** A column: its field, its heading, and its width in ems. The class takes what is left. */
    record Column(Field<?> field, String heading, double ems) {
        boolean isRare() {
            return field == Exposure.MINIMUM || field == Exposure.NON_RATABLE;
        }
    }

    static final List<Column> COLUMNS = List.of(
            new Column(Exposure.CLASS, "Class or code", 0),
            new Column(Exposure.EXPOSURE, "Exposure", 8.2),
            new Column(Exposure.RATE, "Rate", 6.2),
            new Column(Exposure.MINIMUM, "Minimum", 5.8),
            new Column(Exposure.PREMIUM, "Premium", 7.4),
            new Column(Exposure.COVERAGE, "Cov.", 3.2),
            new Column(Exposure.NON_RATABLE, "Non-\nratable", 4.4));

    private static final int EXPOSURE_COLUMN = 1;
    private static final double REMOVE_EMS = 1.6;

    private final List<FieldControl> cells = new ArrayList<>();
    private final List<CellModel> models = new ArrayList<>();
    private final HBox row = Nodes.styled(new HBox(), "grid-line");
    private final RemarkList remarks = new RemarkList();
    private final Button helper;
    private final Button remove;
    private final GridModel grid;
    private final int line;
    private Optional<List<Object>> shown = Optional.empty();

    GridLine(Desk desk, GridModel grid, int line, Runnable removeRow) {
        this.grid = grid;
        this.line = line;

        for (Column column : COLUMNS) {
            CellModel model = new CellModel(desk, grid, line, column.field);
            FieldControl cell = FieldControl.of(model, this::refresh);
            models.add(model);
            cells.add(cell);
            cell.control().getStyleClass().addAll("grid-cell", "cell-" + column.field.key());
            if (cell.control() instanceof CheckBox box) {
                box.setText("");
            }
            row.getChildren()
                    .add(sized(
                            cell.control() instanceof CheckBox ? new StackPane(cell.control()) : cell.control(),
                            column.ems));
        }
        helper = sized(
                Nodes.sideButton("", () -> desk.prompts().help(models.get(0).place()), Styles.FLAT, "remove"),
                REMOVE_EMS);
        helper.setGraphic(new FontIcon(Feather.TOOL));
        helper.setTooltip(new Tooltip());
        row.getChildren().add(helper);
        remove = sized(Nodes.sideButton("", removeRow, Styles.FLAT, "remove"), REMOVE_EMS);
        remove.setGraphic(new FontIcon(Feather.X));
        remove.setAccessibleText("Remove the row");
        row.getChildren().add(remove);
        getChildren().addAll(row, remarks);
    }

    static HBox headings() {
        HBox row = Nodes.styled(new HBox(), "grid-headings");
        for (Column column : COLUMNS) {
            Label heading = Nodes.label(column.heading, column.field.kind().isFigure() ? "align-right" : "align-left");
            heading.setTooltip(new Tooltip(column.field.help()));
            row.getChildren().add(sized(heading, column.ems));
        }
        row.getChildren().addAll(sized(new Region(), REMOVE_EMS), sized(new Region(), REMOVE_EMS));
        return row;
    }

    private static <R extends Region> R sized(R region, double ems) {
        if (ems == 0) {
            region.setMinWidth(60);
            region.setPrefWidth(0);
            return Nodes.growing(region);
        }
        String width = Math.round(ems * 13) + "px";
        region.setStyle("-fx-min-width: " + width + "; -fx-pref-width: " + width + "; -fx-max-width: " + width);
        return region;
    }

    /** Whether a line without findings would look the same after a keystroke elsewhere. */
    boolean isUpToDate() {
        return !remarks.isVisible() && shown.isPresent() && shown.equals(figures());
    }

    /** The factor that a keyed amount implies is shown too, and follows from the base. */
    private Optional<List<Object>> figures() {
        return grid.premiumOf(line)
                .map(premium -> List.of(
                        premium.row(),
                        premium.computed(),
                        premium.base(),
                        models.get(models.size() - 1).applies()));
    }

    void refresh() {
        if (line >= grid.lines()) {
            return;
        }
        shown = figures();
        for (int column = 0; column < cells.size(); column++) {
            Control control = cells.get(column).control();
            boolean applies = models.get(column).applies();
            cells.get(column).refresh();
            control.setFocusTraversable(applies);
            control.setMouseTransparent(!applies);
            Nodes.mark(control, "unused", !applies);
            Nodes.mark(control, "wanted", models.get(column).isWanted());
        }
        // A credit or charge has no exposure, and its name can use the room.
        Nodes.show(
                control(EXPOSURE_COLUMN),
                models.get(0).values().get(Exposure.CLASS).isEmpty()
                        || models.get(EXPOSURE_COLUMN).applies()
                        || control(EXPOSURE_COLUMN).isFocused());
        remove.setVisible(line != grid.blankLine() && models.get(0).isEditable());
        Optional<String> help = grid.premiumOf(line).flatMap(premium -> PremiumHelpers.titleFor(premium.row()));
        helper.setVisible(help.isPresent() && remove.isVisible());
        helper.setAccessibleText(help.orElse(""));
        helper.getTooltip().setText(help.orElse("") + " (Ctrl+H)");
        remarks.show(cells.stream().flatMap(cell -> cell.remarks().stream()).toList());
    }

    void showColumn(int column, boolean shown) {
        Nodes.show(row.getChildren().get(column), shown);
    }

    CellModel model(int column) {
        return models.get(column);
    }

    Control control(int column) {
        return cells.get(column).control();
    }

    /** The column of a node, if it is one of this line's cells. */
    OptionalInt columnOf(Object node) {
        return IntStream.range(0, cells.size())
                .filter(column -> control(column).equals(node))
                .findFirst();
    }
}
