package unitdesk.reference;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Code;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/**
 * A code for a credit, charge or loading.
 *
 * @param line the line of the premium algorithm that it enters, or zero for none
 * @param baseClass the class that a loading goes with
 */
public record StatisticalCode(
        ClassCode code,
        String name,
        Group group,
        int line,
        boolean credit,
        Set<State> states,
        DateRange dates,
        Optional<ClassCode> baseClass) {
    /** Where the guidebook lists a code. */
    public enum Group {
        SUBJECT,
        STANDARD,
        OPTIONAL_LOADING,
        MANDATORY_LOADING,
        OUTSIDE_STANDARD,
        NO_PREMIUM
    }

    /** The lines of the algorithm that take rows of statistical codes. */
    public static final List<Integer> LINES = List.of(
            7, 9, 11, 13, 14, 18, 20, 22, 27, 30, 31, 38, 40, 42, 44, 46, 48, 50, 53, 55, 57, 59, 61, 63, 65, 66, 67,
            68, 71, 72, 73);

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<ClassCode> CODE = FIELDS.required("", "code", "Code", Kinds.CLASS, "");
    private static final Field<String> NAME = FIELDS.required("", "name", "Name", Kinds.FREE_TEXT, "");
    private static final Field<Group> GROUP = FIELDS.required("", "group", "Group", Kinds.named(Group.class), "");
    private static final Field<Integer> LINE = FIELDS.preset("", "line", "Line", Kinds.WHOLE_NUMBER, 0, "");
    private static final Field<String> SIGN =
            FIELDS.optional("", "sign", "Sign", Kinds.choice(List.of("+", "-"), sign -> new Code(sign, "")), "");
    private static final Field<Set<State>> STATES = FIELDS.required("", "states", "States", new StatesKind(), "");
    private static final Field<LocalDate> FROM = FIELDS.optional("", "from", "From", Kinds.DATE, "");
    private static final Field<LocalDate> TO = FIELDS.optional("", "to", "To", Kinds.DATE, "");
    private static final Field<ClassCode> BASE = FIELDS.optional("", "base_class", "Base class", Kinds.CLASS, "");
    static final Columns COLUMNS = new Columns(FIELDS.build(), List.of(CODE), StatisticalCode::fault);

    static StatisticalCode of(Values row) {
        return new StatisticalCode(
                row.require(CODE),
                row.require(NAME),
                row.require(GROUP),
                row.require(LINE),
                row.is(SIGN, "-"),
                row.require(STATES),
                new DateRange(row.get(FROM), row.get(TO)),
                row.get(BASE));
    }

    boolean takesClaims() {
        // Line 27 has the loadings, and line 30 workfare.
        return line == 27 || line == 30;
    }

    private static Optional<String> fault(Values row) {
        StatisticalCode code = of(row);
        if (code.group != Group.NO_PREMIUM && !row.has(SIGN)) {
            return Optional.of("A code with premium needs the sign + or -.");
        }
        if (!LINES.contains(code.line) && (code.line != 0 || code.group != Group.NO_PREMIUM)) {
            return Optional.of("Line " + code.line + " takes no code. Use " + Shown.list(LINES, "or") + ".");
        }
        return code.dates.fault();
    }
}
