package unitdesk.filing;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import unitdesk.premium.Lines;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.LossSums;
import unitdesk.unit.Unit;
import unitdesk.wcstat.Layout;
import unitdesk.wcstat.RecordType;
import unitdesk.wcstat.WcstatRecord;

/** The amounts of record 6. */
public final class Totals {
    /** The two groups of totals, which corrections revise apart. */
    public enum Group {
        PREMIUM,
        LOSS;

        /** The keys of the group's slots. A loss total has the key of the claim field that it sums. */
        public List<String> keys() {
            return this == PREMIUM
                    ? List.of(PAYROLL, SUBJECT_PREMIUM, STANDARD_PREMIUM)
                    : SUMMED.stream().map(Field::key).toList();
        }

        RecordType recordType() {
            return this == PREMIUM ? RecordType.EXPOSURE : RecordType.LOSS;
        }
    }

    public static final String PAYROLL = "payroll";
    public static final String SUBJECT_PREMIUM = "subjectPremium";
    public static final String STANDARD_PREMIUM = "standardPremium";

    private static final List<Field<?>> SUMMED = Claim.FORM.fields().stream()
            .filter(field -> Layout.find(RecordType.TOTALS, field.key()).isPresent())
            .toList();

    private Totals() {}

    /** Each total that can be computed, by the key of its slot. */
    public static Map<String, Dollars> of(Unit unit, Worksheet worksheet) {
        return of(LossSums.of(unit), worksheet);
    }

    @Internal
    public static Map<String, Dollars> of(LossSums losses, Worksheet worksheet) {
        Map<String, Dollars> totals = new LinkedHashMap<>();
        worksheet.payroll().value().ifPresent(sum -> totals.put(PAYROLL, sum));
        worksheet.total(Lines.SUBJECT_PREMIUM).value().ifPresent(sum -> totals.put(SUBJECT_PREMIUM, sum));
        worksheet.total(Lines.STANDARD_PREMIUM).value().ifPresent(sum -> totals.put(STANDARD_PREMIUM, sum));
        SUMMED.forEach(field -> losses.sum(field).ifPresent(sum -> totals.put(field.key(), sum)));
        return totals;
    }

    /** Copies one group of totals from one record 6 to another. */
    static WcstatRecord copy(Group group, WcstatRecord from, WcstatRecord to) {
        WcstatRecord copied = to;
        for (String key : group.keys()) {
            copied = copied.with(key, from.number(key).orElse(0L).toString());
        }
        return copied;
    }

    static boolean agree(Group group, WcstatRecord one, WcstatRecord other) {
        return group.keys().stream().allMatch(key -> one.number(key).equals(other.number(key)));
    }

    static boolean isZero(WcstatRecord totals, Group group) {
        return agree(group, totals, WcstatRecord.blank(RecordType.TOTALS));
    }
}
