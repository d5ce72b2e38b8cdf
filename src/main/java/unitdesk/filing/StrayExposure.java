package unitdesk.filing;

import java.time.LocalDate;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.premium.Figure;
import unitdesk.premium.Row;
import unitdesk.premium.RowKind;
import unitdesk.premium.Worksheet;
import unitdesk.reference.CodeTables;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/**
 * Finds the filed exposure records that a unit cannot show to be wrong. A unit has one mod and one pair of dates for each
 * period, and writes no record for a minimum that charges nothing.
 */
final class StrayExposure {
    private final Map<WcstatRecord, Row> rows = new HashMap<>();
    private final Unit draft;
    private final Worksheet drafted;

    StrayExposure(ReadUnit filed, Unit draft, CodeTables tables) {

        this.draft = draft;
        this.drafted = Worksheet.of(draft, tables);
        filed.origins().keySet().stream()
                .filter(place -> place.part() == Place.Part.EXPOSURE)
                .sorted()
                .forEach(place -> rows.putIfAbsent(
                        filed.recordAt(place).orElseThrow(),
                        Row.of(0, new Exposure(filed.unit().at(place)), tables)));
    }

    boolean isStray(WcstatRecord record) {
        int index = record.splitPeriod();
        if (index >= draft.periods().size()) {
            return true;
        }
        Optional<Row> row = Optional.ofNullable(rows.get(record));
        if (row.isEmpty()) {
            return false;
        }
        if (row.get().kind() == RowKind.MINIMUM
                && record.number(Exposure.PREMIUM.key()).equals(Optional.of(0L))) {
            return drafted.periods().get(index).rows().stream()
                    .noneMatch(premium -> premium.row().code().equals(row.get().code())
                            && premium.row().keyed().agreesWith(row.get().keyed(), Exposure.NON_RATABLE)
                            && premium.amount().equals(Figure.zero()));
        }
        Period period = draft.periods().get(index);
        return hasOtherMod(record, row.get(), period)
                || Stream.of(Period.MOD_EFFECTIVE, Period.RATE_EFFECTIVE)
                        .anyMatch(field -> hasOtherDate(record, field, period));
    }

    /** Other systems put the period's mod on every record, or leave it off statistical codes. Neither is a difference. */
    private static boolean hasOtherMod(WcstatRecord record, Row row, Period period) {
        long wanted = period.mod()
                .map(mod -> mod.movePointRight(Layout.slot(RecordType.EXPOSURE, Period.MOD.key())
                                .decimals())
                        .longValue())
                .orElse(0L);
        long found = record.number(Period.MOD.key()).orElse(wanted);
        return found != wanted && (found != 0 || (row.isInsured() && row.isSubjectToMod()));
    }

    private boolean hasOtherDate(WcstatRecord record, Field<LocalDate> field, Period period) {
        return record.number(field.key()).filter(digits -> digits != 0).isPresent()
                && period.date(field, draft.header())
                        .filter(date -> !FieldSlots.spelled(date).equals(record.get(field.key())))
                        .isPresent();
    }
}
