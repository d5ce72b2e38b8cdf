package unitdesk.ui.exposure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import unitdesk.check.Finding;
import unitdesk.premium.RowPremium;
import unitdesk.ui.desk.Defaults;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.unit.Exposure;
import unitdesk.unit.Place;

/**
 * One period's rows as the grid lists them. Among them is always one blank line to type on. It stands above the usual
 * rows at the end, so classes are keyed first and the expense constant and the charges stay last.
 */
final class GridModel {
    private final Desk desk;
    private final int period;
    private final List<List<CellModel>> cells = new ArrayList<>();
    private int rowsBelowBlank;
    private int knownRows = -1;
    private Optional<String> knownDossier = Optional.empty();

    GridModel(Desk desk, int period) {
        this.desk = desk;
        this.period = period;
    }

    /** The lines that have a finding. */
    Set<Integer> flagged(Opened opened) {
        return opened.review().findings().stream()
                .map(Finding::place)
                .filter(place -> place.part() == Place.Part.EXPOSURE && place.period() == period)
                .map(place -> lineOf(place.row()))
                .collect(Collectors.toSet());
    }

    int period() {
        return period;
    }

    /** Puts the blank line back in its place after rows came or went by any other means than typing on it. */
    void follow(Opened opened) {
        boolean sameUnit = knownDossier.equals(Optional.of(opened.dossier().id()));
        if (!sameUnit || (rows().size() != knownRows && !desk.editor().isTyping())) {
            rowsBelowBlank = rows().size()
                    - Defaults.endOfKeyedRows(rows(), opened.reference().tables());
        }
        knownRows = rows().size();
        knownDossier = Optional.of(opened.dossier().id());
    }

    List<CellModel> cells(int line) {
        while (cells.size() <= line) {
            int next = cells.size();
            cells.add(Column.ALL.stream()
                    .map(column -> new CellModel(desk, this, next, column.field()))
                    .toList());
        }
        return cells.get(line);
    }

    int lines() {
        return rows().size() + (hasBlankLine() ? 1 : 0);
    }

    /** The blank line's position, or past the end if the unit cannot be edited. */
    int blankLine() {
        return hasBlankLine() ? Math.max(0, rows().size() - rowsBelowBlank) : Integer.MAX_VALUE;
    }

    void moveBlankLineAbove(int row) {
        rowsBelowBlank = rows().size() - row;
    }

    /** The row that a line shows or, for the blank line, the row that it would become. */
    int rowOf(int line) {
        return line > blankLine() ? line - 1 : line;
    }

    int lineOf(int row) {
        return row >= blankLine() ? row + 1 : row;
    }

    List<Exposure> rows() {
        return desk.editor()
                .opened()
                .map(opened -> opened.unit().periods())
                .filter(periods -> period < periods.size())
                .map(periods -> periods.get(period).exposures())
                .orElse(List.of());
    }

    /** The line's row with its premium, unless it is empty. */
    Optional<RowPremium> premiumOf(int line) {
        return line == blankLine() || line >= lines()
                ? Optional.empty()
                : desk.editor()
                        .opened()
                        .flatMap(opened ->
                                opened.worksheet().periods().get(period).row(rowOf(line)));
    }

    private boolean hasBlankLine() {
        return desk.editor().opened().filter(Opened::canEditExposure).isPresent();
    }

    boolean owns(CellModel cell) {
        return cell.line() < lines() && cells(cell.line()).contains(cell);
    }
}
