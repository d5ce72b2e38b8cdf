package unitdesk.ui.exposure;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import unitdesk.check.Finding;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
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

    private static final int COLUMNS = GridLine.COLUMNS.size();

    private final Desk desk;
    private final GridModel model;
    private final List<GridLine> lines = new ArrayList<>();
    private final HBox headings = GridLine.headings();
    private final Runnable pastTheEnd;
    private final Runnable beforeTheStart;

    Grid(Desk desk, int period, Runnable beforeTheStart, Runnable pastTheEnd) {
        this.desk = desk;
        this.model = new GridModel(desk, period);
        this.beforeTheStart = beforeTheStart;
        this.pastTheEnd = pastTheEnd;
        getStyleClass().add("grid");
        getChildren().add(headings);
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
        while (lines.size() < model.lines()) {
            int line = lines.size();
            lines.add(new GridLine(desk, model, line, () -> remove(line)));
            getChildren().add(lines.get(line));
        }
        while (lines.size() > model.lines()) {
            getChildren().remove(lines.remove(lines.size() - 1));
        }
        Set<Integer> flagged = opened.review().findings().stream()
                .map(Finding::place)
                .filter(place -> place.part() == Place.Part.EXPOSURE && place.period() == model.period())
                .map(place -> model.lineOf(place.row()))
                .collect(Collectors.toSet());
        boolean keystroke = desk.editor().isTyping() && opened.changes().isEmpty();
        boolean refreshed = false;
        for (int line = 0; line < lines.size(); line++) {
            if (!keystroke || flagged.contains(line) || !lines.get(line).isUpToDate()) {
                lines.get(line).refresh();
                refreshed = true;
            }
        }
        if (refreshed) {
            showRareColumns();
        }
    }

    /** Few units have a minimum or increased limits, and the class names can use the room. */
    private void showRareColumns() {

        for (int index = 0; index < COLUMNS; index++) {
            int column = index;
            if (GridLine.COLUMNS.get(column).isRare()) {
                boolean used =
                        lines.stream().anyMatch(line -> line.model(column).applies());
                Nodes.show(headings.getChildren().get(column), used);
                lines.forEach(line -> line.showColumn(column, used));
            }
        }
    }

    void focus(Place place) {
        int column =
                GridLine.COLUMNS.stream().map(GridLine.Column::field).toList().indexOf(place.field());
        focus(new Cell(model.lineOf(place.row()), Math.max(column, 0)));
    }

    void focusFirst() {
        if (lines.isEmpty()) {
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
        String name = desk.editor().current().unit().nameOf(place);
        desk.editor().edit("Remove row", unit -> unit.changeRows(model.period(), rows -> rows.remove(row)), place);
        focus(new Cell(Math.min(line, lines.size() - 1), 0));
        desk.noticeWithUndo("Removed " + name.substring(name.indexOf(name.contains("code") ? "code" : "row")) + ".");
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
        for (int at = from.line * COLUMNS + from.column + step; at >= 0 && at < lines.size() * COLUMNS; at += step) {
            Cell cell = new Cell(at / COLUMNS, at % COLUMNS);
            if (stops.test(lines.get(cell.line).model(cell.column))) {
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
        for (int line = from.line + step; line >= 0 && line < lines.size(); line += step) {
            if (lines.get(line).model(from.column).applies()) {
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
                                    GridLine.COLUMNS.get(from.column).field()));
        }
    }

    private void focus(Cell cell) {
        Nodes.focus(lines.get(cell.line).control(cell.column));
    }

    private Optional<Cell> cellOf(@Nullable Object node) {
        for (int line = 0; line < lines.size() && node != null; line++) {
            OptionalInt column = lines.get(line).columnOf(node);
            if (column.isPresent()) {
                return Optional.of(new Cell(line, column.getAsInt()));
            }
        }
        return Optional.empty();
    }
}
