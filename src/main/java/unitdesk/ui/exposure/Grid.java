package unitdesk.ui.exposure;

import java.util.Collections;
import java.util.Optional;
import java.util.function.Predicate;
import javafx.scene.control.ScrollPane;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.FieldControl;
import unitdesk.ui.parts.FieldInput;
import unitdesk.ui.parts.NextField;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.Exposure;
import unitdesk.unit.Place;

/**
 * One period's rows. Tab goes to every cell that the row can have, and Enter only to those that it needs. Both go on
 * to the next line, and past the last one to a new row.
 */
final class Grid extends VBox {
    private record Cell(int line, int column) {}

    private static final int COLUMNS = Column.ALL.size();

    private final Desk desk;
    private final GridModel model;
    private final GridLines lines;
    private final Runnable pastTheEnd;
    private final Runnable beforeTheStart;

    Grid(Desk desk, int period, ScrollPane around, Runnable beforeTheStart, Runnable pastTheEnd) {
        this.desk = desk;
        this.model = new GridModel(desk, period);
        this.beforeTheStart = beforeTheStart;
        this.pastTheEnd = pastTheEnd;
        this.lines = new GridLines(desk, model, around, this::remove);
        getChildren().add(lines);
        addEventHandler(
                NextField.TYPE,
                event -> cellOf(event.getTarget()).ifPresent(cell -> {
                    event.consume();
                    step(cell, event.isBack() ? -1 : 1, CellModel::isStop);
                }));
        addEventFilter(KeyEvent.KEY_PRESSED, this::pressed);
    }

    void refresh(Opened opened) {
        model.follow(opened);
        lines.refresh(opened);
    }

    void focus(Place place) {
        int column = Column.ALL.stream().map(Column::field).toList().indexOf(place.field());
        focus(new Cell(model.lineOf(place.row()), Math.max(column, 0)));
    }

    void focusFirst() {
        if (model.lines() == 0) {
            pastTheEnd.run();
        } else {
            focus(new Cell(0, 0));
        }
    }

    /** Opens a blank line below the row that has the keyboard. */
    void add() {
        Optional<Cell> here = cellOf(getScene().getFocusOwner()).filter(cell -> cell.line != model.blankLine());
        openBlankLineAbove(here.map(cell -> model.rowOf(cell.line) + 1)
                .orElse(Math.min(model.blankLine(), model.rows().size())));
    }

    void removeFocusedRow() {
        cellOf(getScene().getFocusOwner())
                .filter(cell -> cell.line != model.blankLine())
                .ifPresent(cell -> remove(cell.line));
    }

    private void remove(int line) {
        int row = model.rowOf(line);
        Place place = Place.exposure(model.period(), row, Exposure.CLASS);
        String name = model.rows()
                .get(row)
                .get(Exposure.CLASS)
                .map(code -> "code " + code)
                .orElse("row " + (row + 1));
        desk.editor().edit("Remove row", unit -> unit.changeRows(model.period(), rows -> rows.remove(row)), place);
        focus(new Cell(Math.min(line, model.lines() - 1), 0));
        desk.noticeWithUndo("Removed " + name + ".");
    }

    private void openBlankLineAbove(int row) {
        desk.editor().endVisit();
        model.moveBlankLineAbove(row);
        refresh(desk.editor().current());
        focus(new Cell(model.blankLine(), 0));
    }

    /** A filter, since a text field keeps the arrow keys to itself. An open list of codes comes first. */
    private void pressed(KeyEvent event) {
        Optional<Cell> cell = cellOf(event.getTarget());
        if (cell.isEmpty() || event.isAltDown()) {
            return;
        }
        Optional<FieldInput> suggesting = Optional.of(event.getTarget())
                .filter(FieldInput.class::isInstance)
                .map(FieldInput.class::cast)
                .filter(FieldInput::isSuggesting);
        if (event.getCode() == KeyCode.TAB && !event.isControlDown()) {
            event.consume();
            suggesting.ifPresent(FieldInput::acceptSuggestion);
            step(cell.get(), event.isShiftDown() ? -1 : 1, CellModel::applies);
        } else if ((event.getCode() == KeyCode.UP || event.getCode() == KeyCode.DOWN) && suggesting.isEmpty()) {
            event.consume();
            int step = event.getCode() == KeyCode.UP ? -1 : 1;
            if (event.isShortcutDown() && event.isShiftDown()) {
                moveRow(cell.get(), step);
            } else {
                vertically(cell.get(), step);
            }
        }
    }

    private void step(Cell from, int step, Predicate<CellModel> stops) {
        for (int at = from.line * COLUMNS + from.column + step; at >= 0 && at < model.lines() * COLUMNS; at += step) {
            Cell cell = new Cell(at / COLUMNS, at % COLUMNS);
            if (stops.test(model.cells(cell.line).get(cell.column))) {
                focus(cell);
                return;
            }
        }
        if (step < 0) {
            beforeTheStart.run();
        } else if (from.line == model.blankLine() || !desk.editor().current().canEditExposure()) {
            pastTheEnd.run();
        } else {
            openBlankLineAbove(model.rows().size());
        }
    }

    private void vertically(Cell from, int step) {
        for (int line = from.line + step; line >= 0 && line < model.lines(); line += step) {
            if (model.cells(line).get(from.column).applies()) {
                focus(new Cell(line, from.column));
                return;
            }
        }
    }

    private void moveRow(Cell from, int step) {
        int row = model.rowOf(from.line);
        if (from.line != model.blankLine()
                && row + step >= 0
                && row + step < model.rows().size()
                && desk.editor().current().canEditExposure()) {
            desk.editor()
                    .edit(
                            "Move row",
                            unit -> unit.changeRows(model.period(), rows -> Collections.swap(rows, row, row + step)),
                            Place.exposure(
                                    model.period(),
                                    row + step,
                                    Column.ALL.get(from.column).field()));
        }
    }

    private void focus(Cell cell) {
        Nodes.focus(lines.near(cell.line).control(cell.column));
    }

    private Optional<Cell> cellOf(@Nullable Object node) {
        return node instanceof FieldControl field && field.model() instanceof CellModel cell && model.owns(cell)
                ? Optional.of(new Cell(cell.line(), model.cells(cell.line()).indexOf(cell)))
                : Optional.empty();
    }
}
