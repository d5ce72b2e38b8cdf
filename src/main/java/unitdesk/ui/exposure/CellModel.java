package unitdesk.ui.exposure;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Optional;
import unitdesk.check.Rule;
import unitdesk.premium.Figure;
import unitdesk.premium.Lines;
import unitdesk.premium.Row;
import unitdesk.premium.RowKind;
import unitdesk.premium.RowPremium;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.PlaceModel;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** One cell of the grid. What UnitDesk works out stands in an empty cell as its placeholder. */
final class CellModel extends PlaceModel {
    private final GridModel grid;
    private final int line;

    CellModel(Desk desk, GridModel grid, int line, Field<?> field) {
        super(desk, () -> Place.exposure(grid.period(), grid.rowOf(line), field));
        this.grid = grid;
        this.line = line;
    }

    int line() {
        return line;
    }

    /** Enter stops at the cells that a row needs, and passes over a code that is already there. */
    boolean isStop() {
        return field() == Exposure.CLASS ? values().get(Exposure.CLASS).isEmpty() : isNeeded();
    }

    private boolean isNeeded() {
        return field() == Exposure.CLASS
                || premium()
                        .filter(premium -> premium.row().kind().inputs().contains(field()))
                        .isPresent();
    }

    /** Whether the row is incomplete until this cell is keyed. */
    boolean isWanted() {
        return !isNew() && opened().findingsAt(place()).stream().anyMatch(finding -> finding.rule() == Rule.REQUIRED);
    }

    /** Whether the cell means anything for the row's code, or has something in it. */
    boolean applies() {
        if (isNeeded() || values().has(field())) {
            return true;
        }
        return premium().map(RowPremium::row).filter(this::mayHave).isPresent();
    }

    private boolean mayHave(Row row) {
        if (field() == Exposure.PREMIUM) {
            return row.kind() != RowKind.FURLOUGH && row.kind() != RowKind.NO_EXPOSURE;
        }
        if (field() == Exposure.EXPOSURE) {
            // The flat decrease becomes the volunteer firefighters' class once it has an exposure.
            return row.code()
                    .flatMap(opened().reference().tables()::classification)
                    .isPresent();
        }
        return (field() == Exposure.RATE && row.kind() == RowKind.SHORT_RATE)
                || (field() == Exposure.COVERAGE && row.kind().inputs().contains(Exposure.EXPOSURE))
                || (field() == Exposure.NON_RATABLE
                        && row.mayBeNonRatable()
                        && !opened().worksheet()
                                .periods()
                                .get(grid.period())
                                .figure(Lines.NON_RATABLE_PREMIUM)
                                .equals(Figure.zero()));
    }

    @Override
    protected boolean isNew() {
        return line == grid.blankLine() || super.isNew();
    }

    @Override
    protected Unit added(Unit unit) {
        Place place = place();
        return unit.changeRows(place.period(), rows -> rows.add(place.row(), Exposure.BLANK));
    }

    @Override
    public boolean isEditable() {
        return super.isEditable() && applies();
    }

    @Override
    public String name() {
        return field().label() + (isNew() ? ", new row" : ", " + opened().unit().nameOf(place()));
    }

    @Override
    public String shown() {
        if (field() == Exposure.EXPOSURE) {
            return premium()
                    .flatMap(premium -> premium.row().exposure())
                    .map(Shown::grouped)
                    .orElseGet(super::shown);
        }
        return field() == Exposure.COVERAGE ? values().get(Exposure.COVERAGE).orElseGet(super::shown) : super.shown();
    }

    @Override
    public String placeholder() {
        if (field() == Exposure.CLASS) {
            return isEditable() ? "Class, credit or charge" : "";
        }
        return applies() ? premium().map(this::workedOut).orElse("") : "";
    }

    private String workedOut(RowPremium premium) {
        Row row = premium.row();
        if (field() == Exposure.PREMIUM) {
            return isNeeded() ? "" : premium.computed().toString();
        }
        if (field() == Exposure.RATE) {
            boolean byTable = row.kind() == RowKind.SHORT_RATE || row.keyed().has(Exposure.GRADUATION);
            return row.usualRate()
                    .map(BigDecimal::toPlainString)
                    .or(() -> premium.impliedFactor().map(factor -> "≈ " + factor.setScale(4, RoundingMode.HALF_UP)))
                    .orElse(byTable ? "table" : "");
        }
        return field() == Exposure.COVERAGE && row.keyed().has(Exposure.EXPOSURE) ? row.usualCoverage() : "";
    }

    private Optional<RowPremium> premium() {
        return grid.premiumOf(line);
    }
}
