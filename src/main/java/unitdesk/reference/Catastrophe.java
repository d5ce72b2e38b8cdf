package unitdesk.reference;

import java.time.LocalDate;
import java.util.List;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.Values;

/** A nationally assigned catastrophe number, and the accident dates that it covers. */
public record Catastrophe(int number, String name, DateRange accidentDates) {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<Integer> NUMBER = FIELDS.required("", "code", "Code", Kinds.WHOLE_NUMBER, "");
    private static final Field<String> NAME = FIELDS.required("", "name", "Name", Kinds.FREE_TEXT, "");
    private static final Field<LocalDate> FROM = FIELDS.optional("", "from", "From", Kinds.DATE, "");
    private static final Field<LocalDate> TO = FIELDS.optional("", "to", "To", Kinds.DATE, "");
    static final Columns COLUMNS = new Columns(
            FIELDS.build(), List.of(NUMBER), row -> of(row).accidentDates.fault());

    static Catastrophe of(Values row) {
        return new Catastrophe(row.require(NUMBER), row.require(NAME), new DateRange(row.get(FROM), row.get(TO)));
    }
}
