package unitdesk.reference;

import java.util.List;
import java.util.Optional;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.Values;

/** The percentage of a year's premium that a policy earns when it is cancelled after so many days. */
record ShortRateBand(int firstDay, int lastDay, int percent) {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<Integer> FROM = FIELDS.required("", "days_from", "From", Kinds.WHOLE_NUMBER, "");
    private static final Field<Integer> TO = FIELDS.required("", "days_to", "To", Kinds.WHOLE_NUMBER, "");
    private static final Field<Integer> PERCENT = FIELDS.required("", "percent", "Percent", Kinds.WHOLE_PERCENT, "");
    static final Columns COLUMNS = new Columns(
            FIELDS.build(),
            List.of(FROM),
            row -> row.require(FROM) >= 1 && row.require(FROM) <= row.require(TO) && row.require(PERCENT) <= 100
                    ? Optional.empty()
                    : Optional.of("The days must run upward from 1, and the percentage be at most 100."));

    static ShortRateBand of(Values row) {
        return new ShortRateBand(row.require(FROM), row.require(TO), row.require(PERCENT));
    }
}
