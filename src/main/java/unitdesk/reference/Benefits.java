package unitdesk.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import unitdesk.unit.Claim;
import unitdesk.unit.Code;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.State;
import unitdesk.unit.Values;

/** The states' benefits: shares of the wage for dependents, weekly maximums, and weeks for the loss of a member. */
public final class Benefits {
    /** Who is left. With a spouse, the count is of the children beside the spouse. */
    public enum Survivors {
        SPOUSE_AND_CHILDREN,
        CHILDREN,
        PARENTS,
        SIBLINGS,
        WHOLLY_DEPENDENT_PARENTS
    }

    /** A line of a state's schedule. */
    public record Schedule(String member, String partCode, BigDecimal weeks, BigDecimal healingWeeks) {}

    private static final class Death {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<State> STATE = FIELDS.required("", "state", "State", Kinds.STATE, "");
        static final Field<Survivors> SURVIVORS =
                FIELDS.required("", "survivors", "Survivors", Kinds.named(Survivors.class), "");
        static final Field<Integer> COUNT = FIELDS.required("", "count", "Count", Kinds.WHOLE_NUMBER, "");
        static final Field<BigDecimal> PERCENT = FIELDS.required("", "percent", "Percent", Kinds.PERCENT, "");
    }

    private static final class Maximum {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<State> STATE = FIELDS.required("", "state", "State", Kinds.STATE, "");
        static final Field<LocalDate> FROM = FIELDS.required("", "from", "From", Kinds.DATE, "");
        static final Field<LocalDate> TO = FIELDS.required("", "to", "To", Kinds.DATE, "");
        static final Field<BigDecimal> AMOUNT = FIELDS.required("", "amount", "Amount", Kinds.QUANTITY, "");
    }

    private static final class Weeks {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<State> STATE = FIELDS.required("", "state", "State", Kinds.STATE, "");
        static final Field<String> MEMBER = FIELDS.required("", "member", "Member", Kinds.FREE_TEXT, "");
        static final Field<String> CODE = FIELDS.required("", "code", "Code", Claim.PART.kind(), "");
        static final Field<BigDecimal> WEEKS = FIELDS.required("", "weeks", "Weeks", Kinds.FACTOR, "");
        static final Field<BigDecimal> HEALING =
                FIELDS.preset("", "healing", "Healing", Kinds.FACTOR, BigDecimal.ZERO, "");
    }

    static final Columns DEATH_COLUMNS =
            new Columns(Death.FIELDS.build(), List.of(Death.STATE, Death.SURVIVORS, Death.COUNT));
    static final Columns MAXIMUM_COLUMNS = new Columns(Maximum.FIELDS.build(), List.of(Maximum.STATE, Maximum.FROM));
    static final Columns WEEKS_COLUMNS = new Columns(Weeks.FIELDS.build(), List.of(Weeks.STATE, Weeks.MEMBER));

    private final CodeTables tables;

    Benefits(CodeTables tables) {
        this.tables = tables;
    }

    /** The percentage of the wage for all of them together. The highest count in the table stands for any more. */
    public Optional<BigDecimal> deathPercent(State state, Survivors survivors, int count) {
        return tables.rows(CodeTable.DEATH_BENEFITS).stream()
                .filter(row -> row.is(Death.STATE, state)
                        && row.is(Death.SURVIVORS, survivors)
                        && row.require(Death.COUNT) <= count)
                .max(Comparator.comparing(row -> row.require(Death.COUNT)))
                .map(row -> row.require(Death.PERCENT));
    }

    /** The most that is paid in a week for an accident of this day, where that is known. */
    public Optional<BigDecimal> weeklyMaximum(State state, LocalDate accident) {
        return tables.rows(CodeTable.MAXIMUM_BENEFITS).stream()
                .filter(row -> row.is(Maximum.STATE, state)
                        && new DateRange(row.get(Maximum.FROM), row.get(Maximum.TO)).contains(accident))
                .findFirst()
                .map(row -> row.require(Maximum.AMOUNT));
    }

    public Optional<Schedule> schedule(State state, String member) {
        return tables.rows(CodeTable.SCHEDULED_WEEKS).stream()
                .filter(row -> row.is(Weeks.STATE, state) && row.is(Weeks.MEMBER, member))
                .findFirst()
                .map(row -> new Schedule(
                        member, row.require(Weeks.CODE), row.require(Weeks.WEEKS), row.require(Weeks.HEALING)));
    }

    /** The members of all schedules, each with the states that have it. */
    static List<Code> members(List<Values> rows) {
        return rows.stream()
                .collect(Collectors.groupingBy(
                        row -> row.require(Weeks.MEMBER),
                        LinkedHashMap::new,
                        Collectors.mapping(row -> row.require(Weeks.STATE), Collectors.toSet())))
                .entrySet()
                .stream()
                .map(member -> new Code(member.getKey(), "", "", member.getValue()))
                .toList();
    }
}
