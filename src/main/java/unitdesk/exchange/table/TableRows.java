package unitdesk.exchange.table;

import java.math.BigDecimal;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import unitdesk.exchange.Limits;
import unitdesk.filing.FieldSlots;
import unitdesk.premium.Row;
import unitdesk.unit.Claim;
import unitdesk.unit.Entry;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;
import unitdesk.unit.Values;

/** Some rows of a table, which are one unit's: the claims or exposure rows that they make, and their bad cells. */
final class TableRows {
    static final Comparator<TableImport.Cell> ORDER =
            Comparator.comparingInt(TableImport.Cell::row).thenComparingInt(TableImport.Cell::column);

    private final TableImport table;
    private final Map<TableImport.Cell, String> faults = new TreeMap<>(ORDER);
    private final Map<String, String> sharedWords = new HashMap<>();
    private final List<Values> claims;
    private final Values zeros;
    private final List<ExposureRows.Imported> exposures;
    private final Map<Optional<Integer>, BigDecimal> mods;

    TableRows(TableImport table, List<Integer> rows) {
        this.table = table;
        Cells cells = table.cells();
        rows.forEach(this::checkCells);
        ClaimRows.Complaints complaints = (row, field, why) -> add(row, cells.column(field), why);
        boolean losses = table.target() == Target.LOSSES;
        // Far more claims than a unit can have are not worth the memory.
        List<Integer> some = losses
                ? rows.subList(0, Math.min(rows.size(), Target.LossPart.values().length * Limits.CLAIMS_PER_UNIT + 1))
                : rows;
        ExposureRows audit = new ExposureRows(cells, complaints, table.reference());
        ClaimRows lossRun = new ClaimRows(cells, complaints, table.reference().parser());
        claims = losses && cells.has(Claim.NUMBER) ? lossRun.of(some) : List.of();
        zeros = lossRun.zeros();
        exposures = !losses && cells.has(Exposure.CLASS)
                ? audit.of(some).stream().map(this::withZero).toList()
                : List.of();
        mods = audit.mods(losses ? List.of() : some);
    }

    private void checkCells(int row) {
        Cells cells = table.cells();
        for (int column = 0; column < table.mapping().size(); column++) {
            Optional<Field<?>> field = table.mapping().get(column);
            Entry<?> entry = cells.entry(row, column).orElse(null);
            // A negative amount may be one of several that add up, and a policy year is no date.
            if (entry instanceof Entry.Invalid<?> invalid
                    && !(Target.addsUp(field.orElseThrow())
                            && cells.exact(row, field.orElseThrow()).isPresent())
                    && !(field.equals(Optional.of(Target.EFFECTIVE))
                            && invalid.text().matches("(19|20)\\d\\d"))) {
                add(row, column, quoted(row, column) + " " + invalid.reason());
            } else if (entry instanceof Entry.Valid<?> valid
                    && Claim.FORM.fields().contains(field.orElseThrow())) {
                int at = column;
                FieldSlots.slotOf(Place.claim(0, field.orElseThrow()))
                        .flatMap(slot -> FieldSlots.misfit(
                                slot, valid.value(), table.reference().parser()))
                        .ifPresent(misfit -> add(row, at, quoted(row, at) + " " + misfit + "."));
            } else if (entry instanceof Entry.Blank<?>
                    && field.equals(Optional.of(Target.LOSS_PART))
                    && cells.text(row, Target.LOSS_PART).isEmpty()
                    && Target.UNSPLIT.stream()
                            .anyMatch(amount -> cells.exact(row, amount)
                                    .filter(found -> found.signum() == 0)
                                    .isEmpty())) {
                add(row, column, "It is empty, so the row's amounts have nowhere to go.");
            }
        }
    }

    private String quoted(int row, int column) {
        return Shown.quoted(table.table().rows().get(row).cell(column).strip());
    }

    private void add(int row, int column, String why) {
        if (row >= 0 && column >= 0) {
            faults.putIfAbsent(new TableImport.Cell(row, column), sharedWords.computeIfAbsent(why, same -> same));
        }
    }

    Map<TableImport.Cell, String> faults() {
        return faults;
    }

    List<Values> claims() {
        return claims.stream().map(row -> Merge.filled(row, zeros)).toList();
    }

    /** The exposure rows of each period. */
    SortedMap<Integer, List<Values>> exposures(int usualPeriod) {
        return exposures.stream()
                .filter(row -> row.period()
                        .filter(period -> period < 0 || period >= Period.MOST)
                        .isEmpty())
                .collect(Collectors.groupingBy(
                        row -> row.period().orElse(usualPeriod),
                        TreeMap::new,
                        Collectors.mapping(ExposureRows.Imported::values, Collectors.toList())));
    }

    Unit applyTo(Unit unit, int period, ToIntFunction<List<Exposure>> position) {
        TableAnswers answers = table.answers();
        Limits.requireRoomFor(claims.size(), exposures.size());
        Unit changed = Merge.claims(unit, claims, zeros, answers.basis());
        for (Map.Entry<Integer, List<Values>> rows : exposures(period).entrySet()) {
            changed = ExposureMerge.into(
                    changed,
                    rows.getKey(),
                    rows.getValue(),
                    answers.payroll() == TableAnswers.Payroll.REPLACE,
                    position,
                    table.reference().tables());
        }
        for (Map.Entry<Optional<Integer>, BigDecimal> mod : mods.entrySet()) {
            Place place = Place.period(mod.getKey().orElse(period), Period.MOD);
            changed = place.period() >= 0 && changed.has(place)
                    ? changed.change(place, values -> values.with(Period.MOD, mod.getValue()))
                    : changed;
        }
        return Limits.within(changed);
    }

    /** A class whose payroll a revised audit leaves empty has none. */
    private ExposureRows.Imported withZero(ExposureRows.Imported row) {
        Exposure read = new Exposure(row.values());
        return table.answers().payroll() == TableAnswers.Payroll.REPLACE
                        && table.cells().has(Exposure.EXPOSURE)
                        && !read.has(Exposure.EXPOSURE)
                        && Row.of(0, read, table.reference().tables()).isInsured()
                ? new ExposureRows.Imported(
                        read.with(Exposure.EXPOSURE, BigDecimal.ZERO).values(), row.period())
                : row;
    }
}
