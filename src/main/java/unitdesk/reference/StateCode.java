package unitdesk.reference;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import unitdesk.unit.Code;
import unitdesk.unit.Digits;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/** The columns of the table of states. */
final class StateCode {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<Integer> NUMBER = FIELDS.required("", "code", "Code", Kinds.WHOLE_NUMBER, "");
    private static final Field<String> POSTAL = FIELDS.required("", "postal", "Postal", Kinds.IDENTIFIER, "");
    private static final Field<String> NAME = FIELDS.required("", "name", "Name", Kinds.FREE_TEXT, "");
    static final Columns COLUMNS = new Columns(
            FIELDS.build(),
            List.of(NUMBER),
            row -> row.require(NUMBER) < 100 && row.require(POSTAL).length() == 2
                    ? Optional.empty()
                    : Optional.of("A state has a code of two digits and a postal code of two letters."));

    private StateCode() {}

    static Code code(Values row) {
        String number = Digits.toWidth(row.require(NUMBER).toString(), 2);
        return new Code(row.require(POSTAL), row.require(NAME), number, Set.of(State.values()));
    }
}
