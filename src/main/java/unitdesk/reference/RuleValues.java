package unitdesk.reference;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import unitdesk.unit.BadInputException;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Code;
import unitdesk.unit.CodeSet;
import unitdesk.unit.Dollars;
import unitdesk.unit.Entry;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Internal;
import unitdesk.unit.Kind;
import unitdesk.unit.Kinds;
import unitdesk.unit.Values;

/** The dates, limits and code lists that checks go by. Each is a row of a table, so none needs a rebuild. */
public final class RuleValues {
    private static final Form.Builder VALUES = new Form.Builder();

    public static final Field<Integer> POLICY_DAYS_PAST_A_YEAR = value("policy-days-past-a-year", Kinds.WHOLE_NUMBER);
    public static final Field<LocalDate> RATES_FOLLOW_POLICY_FROM = value("rates-follow-policy-from", Kinds.DATE);
    public static final Field<CodeSet> TEMPORARY_STAFFING = value("temporary-staffing-classes", Kinds.CODES);
    public static final Field<CodeSet> PERCENT_BASES = value("deductible-percent-bases", Kinds.CODES);
    public static final Field<CodeSet> PER_CLAIM_NEEDED = value("deductible-per-claim-needed", Kinds.CODES);
    public static final Field<CodeSet> PER_CLAIM_ALLOWED = value("deductible-per-claim-allowed", Kinds.CODES);
    public static final Field<CodeSet> AGGREGATE_NEEDED = value("deductible-aggregate-needed", Kinds.CODES);
    public static final Field<CodeSet> AGGREGATE_ALLOWED = value("deductible-aggregate-allowed", Kinds.CODES);
    public static final Field<CodeSet> POLICY_CATASTROPHES = value("policy-catastrophes", Kinds.CODES);
    public static final Field<CodeSet> UNRATED_CATASTROPHES = value("unrated-catastrophes", Kinds.CODES);
    public static final Field<Integer> COVID_CATASTROPHE = value("covid-catastrophe", Kinds.WHOLE_NUMBER);
    public static final Field<CodeSet> COVID_NATURES = value("covid-natures", Kinds.CODES);
    public static final Field<CodeSet> COVID_CAUSES = value("covid-causes", Kinds.CODES);
    public static final Field<ClassCode> RADIATION_LOADING = value("radiation-loading", Kinds.CLASS);
    public static final Field<CodeSet> RADIATION_NATURES = value("radiation-natures", Kinds.CODES);
    public static final Field<CodeSet> SPECIFIC_INJURIES = value("specific-injury-natures", Kinds.CODES);
    public static final Field<Dollars> TEMPORARY_LIMIT = value("temporary-indemnity-limit", Kinds.AMOUNT);
    public static final Field<Dollars> PREMIUM_WITHOUT_LOSS = value("premium-without-loss-limit", Kinds.AMOUNT);
    public static final Field<Integer> ESTIMATED_AUDIT_DAYS = value("estimated-audit-days", Kinds.WHOLE_NUMBER);
    public static final Field<Integer> NON_COMPENSABLE_CLAIMS =
            value("non-compensable-least-claims", Kinds.WHOLE_NUMBER);

    public static final Field<Dollars> FUNERAL = value("funeral-allowance", Kinds.AMOUNT);
    public static final Field<LocalDate> FUNERAL_FROM = value("funeral-allowance-from", Kinds.DATE);
    public static final Field<Dollars> EARLIER_FUNERAL = value("earlier-funeral-allowance", Kinds.AMOUNT);

    @Internal
    public static final Field<Dollars> DELAWARE_FUNERAL = added("delaware-funeral-allowance", Kinds.AMOUNT);

    @Internal
    public static final Field<Dollars> DISMISSED_MEDICAL_LIMIT = added("non-compensable-medical-limit", Kinds.AMOUNT);

    @Internal
    public static final Field<Integer> RATING_REVISION_MONTHS = added("rating-revision-months", Kinds.WHOLE_NUMBER);

    @Internal
    public static final Field<BigDecimal> MOST_PAYROLL_CHARGE = added("unusual-rate-9740-9741", Kinds.FACTOR);

    @Internal
    public static final Field<BigDecimal> MOST_ASSESSMENT = added("unusual-assessment", Kinds.FACTOR);

    @Internal
    public static final Field<BigDecimal> LEAST_MOD = added("unusual-mod-below", Kinds.FACTOR);

    @Internal
    public static final Field<BigDecimal> MOST_MOD = added("unusual-mod-above", Kinds.FACTOR);

    @Internal
    public static final Field<BigDecimal> UNUSUAL_RATE_RATIO = added("unusual-rate-ratio", Kinds.FACTOR);

    @Internal
    public static final Field<BigDecimal> UNUSUAL_PAYROLL_RATIO = added("unusual-payroll-ratio", Kinds.FACTOR);

    @Internal
    public static final Field<BigDecimal> MOST_CLASS_RATE = added("unusual-class-rate", Kinds.FACTOR);

    private static final Form FORM = VALUES.build();

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<Field<?>> NAME =
            FIELDS.required("", "name", "Name", Kinds.choice(FORM.fields(), field -> new Code(field.key(), "")), "");
    private static final Field<String> VALUE = FIELDS.required("", "value", "Value", Kinds.FREE_TEXT, "");
    static final Columns COLUMNS = new Columns(
            FIELDS.build(),
            List.of(NAME),
            row -> CodeTables.PARSER.parse(row.require(NAME), row.require(VALUE)) instanceof Entry.Invalid<?> invalid
                    ? Optional.of(invalid.complaint())
                    : Optional.empty());

    private RuleValues() {}

    private static <T> Field<T> value(String name, Kind<T> kind) {
        return VALUES.required("", name, name, kind, "");
    }

    /** A value that a user's own table may be too old to have. The shipped one then stands in. */
    private static <T> Field<T> added(String name, Kind<T> kind) {
        return VALUES.optional("", name, name, kind, "");
    }

    static Values of(List<Values> rows) {
        Values values = read(rows);
        for (Field<?> field : FORM.fields()) {
            if (!values.has(field) && field.isRequired()) {
                throw new BadInputException("The table has no row for " + field.key() + ".");
            }
            if (!values.has(field)) {
                values = values.withEntryOf(read(CodeTable.RULE_VALUES.shippedRows()), field);
            }
        }
        return values;
    }

    private static Values read(List<Values> rows) {
        Values values = FORM.blank();
        for (Values row : rows) {
            values = values.withText(row.require(NAME), row.require(VALUE), CodeTables.PARSER);
        }
        return values;
    }
}
