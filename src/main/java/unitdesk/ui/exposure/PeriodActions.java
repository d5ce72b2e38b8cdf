package unitdesk.ui.exposure;

import java.util.List;
import unitdesk.premium.Row;
import unitdesk.reference.CodeTables;
import unitdesk.ui.desk.Defaults;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Place;

/** Adding and removing periods and rows. */
public record PeriodActions(Desk desk) {
    /** The period that has the keyboard, or that last had it. */
    public int current() {
        int periods = desk.editor().current().unit().periods().size();
        return desk.editor()
                .attention()
                .place()
                .map(Place::period)
                .filter(period -> period < periods)
                .orElse(0);
    }

    /** A new last period with the codes and rates of the one before, and no amounts. */
    public void add() {
        Opened opened = desk.editor().current();
        int period = opened.unit().periods().size();
        List<Exposure> rows = opened.worksheet().periods().get(period - 1).rows().stream()
                .map(premium -> premium.row()
                        .keyed()
                        .without(Exposure.EXPOSURE)
                        .without(Exposure.PREMIUM)
                        .without(Exposure.MINIMUM))
                .toList();
        desk.editor()
                .edit(
                        "Add period",
                        unit -> unit.changePeriods(all -> all.add(Period.BLANK.withExposures(rows))),
                        Place.period(period, Period.MOD));
    }

    public void remove(int period) {
        desk.editor()
                .edit(
                        "Remove period",
                        unit -> unit.changePeriods(all -> all.remove(period)),
                        Place.period(Math.max(0, period - 1), Period.MOD));
        desk.noticeWithUndo("Removed period " + (period + 1) + ".");
    }

    /** Adds a row above the usual rows at the end, and goes to the first cell that it needs. */
    void addRow(String label, int period, Exposure row) {
        Opened opened = desk.editor().current();
        CodeTables tables = opened.reference().tables();
        List<Exposure> rows = opened.unit().periods().get(period).exposures();
        Row rated = Row.of(0, row, tables);
        int at = Defaults.USUAL_LINES.contains(rated.line()) ? rows.size() : Defaults.endOfKeyedRows(rows, tables);
        Field<?> first = rated.kind().inputs().isEmpty()
                ? Exposure.CLASS
                : rated.kind().inputs().get(0);
        desk.editor()
                .edit(
                        label,
                        unit -> unit.changeRows(period, all -> all.add(at, row)),
                        Place.exposure(period, at, first));
    }
}
