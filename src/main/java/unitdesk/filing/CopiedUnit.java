package unitdesk.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import unitdesk.premium.RowKind;
import unitdesk.premium.Worksheet;
import unitdesk.reference.Reference;
import unitdesk.unit.Claim;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/**
 * A file's report as a unit to work on. A unit computes its own totals, so any that the file's records do not add up to are
 * kept as control totals.
 *
 * @param doubts where the file's totals differ from its records, in words
 * @param fixedAmounts the codes whose amounts will not follow a change of the premium
 */
@Internal
public record CopiedUnit(Unit unit, List<String> doubts, List<String> fixedAmounts) {
    /** A control total, and the keys of record 6 that add up to it. */
    private record Stated(Field<?> field, List<String> keys) {
        Optional<Dollars> in(Map<String, Dollars> totals) {
            return totals.keySet().containsAll(keys)
                    ? keys.stream().map(totals::get).reduce(Dollars::plus)
                    : Optional.empty();
        }

        Optional<Dollars> in(Picture picture) {
            return keys.stream()
                    .flatMap(key -> picture.totals().number(key).stream())
                    .map(Dollars::of)
                    .reduce(Dollars::plus);
        }
    }

    private static final List<Stated> STATED = List.of(
            new Stated(ControlTotals.PAYROLL, List.of(Totals.PAYROLL)),
            new Stated(ControlTotals.CLAIMS, List.of(Claim.COUNT.key())),
            new Stated(ControlTotals.INCURRED, List.of(Claim.INCURRED_INDEMNITY.key(), Claim.INCURRED_MEDICAL.key())),
            new Stated(ControlTotals.PAID, List.of(Claim.PAID_INDEMNITY.key(), Claim.PAID_MEDICAL.key())));

    public static CopiedUnit of(ReadUnit read, Reference reference) {
        Unit unit = new KeyedDetails(List.of(), reference).unit(read);
        Worksheet worksheet = Worksheet.of(unit, reference.tables());
        Map<String, Dollars> totals = Totals.of(unit, worksheet);
        ControlTotals kept = ControlTotals.NONE;
        List<String> doubts = new ArrayList<>();
        for (Stated total : STATED) {
            Optional<Dollars> stated = total.in(read.picture());
            Optional<Dollars> sum = total.in(totals);
            if (stated.isPresent()
                    && sum.isPresent()
                    && !stated.equals(sum)
                    && (total.field != ControlTotals.PAYROLL || unit.level().isFirst())) {
                kept = kept.withText(total.field, stated.get().toString(), reference.parser());
                doubts.add(total.field.label() + " " + stated.get() + " in record 6, and " + sum.get()
                        + " in the records");
            }
        }
        return new CopiedUnit(
                unit.withControlTotals(kept),
                doubts,
                worksheet
                        .rows()
                        .filter(premium -> unit.level().isFirst()
                                && premium.row().kind() == RowKind.FACTOR
                                && premium.row().keyed().has(Exposure.PREMIUM)
                                && !premium.row().keyed().has(Exposure.RATE))
                        .flatMap(premium -> premium.row().code().stream())
                        .map(Object::toString)
                        .distinct()
                        .toList());
    }

    /** Says so if the file may be damaged. */
    public Optional<String> doubt() {
        return doubts.isEmpty()
                ? Optional.empty()
                : Optional.of(unit.title() + " does not add up in the file: " + String.join("; ", doubts)
                        + ". Record 6 is kept as its control totals, so find the cause before you export it.");
    }

    /** Says so if an amount has to be kept up by hand. */
    public Optional<String> caveat() {
        return fixedAmounts.isEmpty()
                ? Optional.empty()
                : Optional.of(unit.title() + " has an amount and no factor for " + Shown.list(fixedAmounts, "and")
                        + ". If you change its premium, key the factor or the new amount too.");
    }
}
