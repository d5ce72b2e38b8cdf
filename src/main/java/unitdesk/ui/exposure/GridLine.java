package unitdesk.ui.exposure;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Control;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import unitdesk.exchange.OperatingSystem;
import unitdesk.ui.desk.Prompts;
import unitdesk.ui.helpers.PremiumHelpers;
import unitdesk.ui.parts.FieldControl;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.unit.Exposure;

/** The controls of one line of the grid: its cells, and its remarks beneath them. */
final class GridLine extends VBox {
    private static final int EXPOSURE_COLUMN = 1;

    private final List<FieldControl> cells = new ArrayList<>();
    private final List<CellModel> models;
    private final HBox row = Nodes.styled(new HBox(), "grid-line");
    private final RemarkList remarks = new RemarkList();
    private final Button helper;
    private final Button remove;
    private final GridModel grid;
    private final int line;
    private Optional<List<Object>> shown = Optional.empty();

    GridLine(Prompts prompts, GridModel grid, int line, Runnable removeRow) {
        this.models = grid.cells(line);
        this.grid = grid;
        this.line = line;

        for (int column = 0; column < models.size(); column++) {
            FieldControl cell = FieldControl.of(models.get(column), this::refresh);
            cells.add(cell);
            cell.control().getStyleClass().add("grid-cell");
            if (cell.control() instanceof CheckBox box) {
                box.setText("");
            }
            row.getChildren()
                    .add(GridHeadings.sized(
                            cell.control() instanceof CheckBox ? new StackPane(cell.control()) : cell.control(),
                            Column.ALL.get(column).ems()));
        }
        helper = GridHeadings.sized(
                Nodes.sideButton("", () -> prompts.openHelper(models.get(0).place()), Styles.FLAT, "remove"),
                GridHeadings.BUTTON_EMS);
        helper.setGraphic(new FontIcon(Feather.TOOL));
        Nodes.tip(
                helper,
                () -> helper.getAccessibleText()
                        + (OperatingSystem.current() == OperatingSystem.MAC ? " (Cmd+J)" : " (Ctrl+H)"));
        row.getChildren().add(helper);
        remove = GridHeadings.sized(Nodes.sideButton("", removeRow, Styles.FLAT, "remove"), GridHeadings.BUTTON_EMS);
        remove.setGraphic(new FontIcon(Feather.X));
        remove.setAccessibleText("Remove the row");
        row.getChildren().add(remove);
        getChildren().addAll(row, remarks);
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

        remarks.show(cells.stream().flatMap(cell -> cell.remarks().stream()).toList());
    }

    void showColumn(int column, boolean shown) {
        Nodes.show(row.getChildren().get(column), shown);
    }

    Control control(int column) {
        return cells.get(column).control();
    }
}
