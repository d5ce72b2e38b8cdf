package unitdesk.reference;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import unitdesk.unit.Code;
import unitdesk.unit.Digits;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/** The columns of the tables that hold the code lists of fields. */
final class ListedCode {
    private static final Set<String> ONE_DIGIT_LISTS = Set.of("claim_status", "relationship", "surgery", "attorney");
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<String> LIST = FIELDS.required("", "list", "List", Kinds.FREE_TEXT, "");
    private static final Field<String> CODE = FIELDS.required("", "code", "Code", Kinds.IDENTIFIER, "");
    private static final Field<String> NAME = FIELDS.required("", "name", "Name", Kinds.FREE_TEXT, "");
    /** Injury codes are the same in every state, so their table has no column of states. */
    private static final Form WITHOUT_STATES = FIELDS.build();

    private static final Field<Set<State>> STATES =
            FIELDS.preset("", "states", "States", new StatesKind(), Set.of(), "");

    static final Columns REPORT_CODES = new Columns(FIELDS.build(), List.of(LIST, CODE));
    static final Columns INJURY_CODES = new Columns(WITHOUT_STATES, List.of(LIST, CODE));

    private ListedCode() {}

    static String list(Values row) {
        return row.require(LIST).toLowerCase(Locale.ROOT);
    }

    static Code code(Values row) {
        Set<State> states = row.form() == WITHOUT_STATES ? Set.of(State.values()) : row.require(STATES);
        // A spreadsheet drops the leading zero.
        String code = row.require(CODE);
        boolean lostZero = Digits.only(code) && !ONE_DIGIT_LISTS.contains(list(row));
        return new Code(lostZero ? Digits.toWidth(code, 2) : code, row.require(NAME), "", states);
    }
}
