package unitdesk.unit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;

/** What is keyed on a claim's reserve worksheet: the people who draw a pension, or the members that were lost. */
public record Reserve(Values values, List<Beneficiary> beneficiaries, List<Member> members) implements Keyed<Reserve> {
    /** The injury types that have a worksheet. */
    public enum Method {
        DEATH("01", "Death"),
        PERMANENT_TOTAL("02", "Permanent total"),
        SCHEDULED("09", "Scheduled loss of a member");

        private final String injuryType;
        private final String title;

        Method(String injuryType, String title) {
            this.injuryType = injuryType;
            this.title = title;
        }

        public String injuryType() {
            return injuryType;
        }
    }

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String CLAIM = "Claim";

    public static final Field<Method> METHOD = FIELDS.required(
            CLAIM,
            "injuryType",
            "Injury type",
            Kinds.choice(List.of(Method.values()), method -> new Code(method.injuryType, method.title)),
            "Which worksheet applies.");
    public static final Field<BigDecimal> WAGE = FIELDS.required(
            CLAIM, "weeklyWage", "Weekly wage", Kinds.QUANTITY, "The worker's average weekly wage, to the cent.");
    public static final Field<LocalDate> ACCIDENT_DATE = FIELDS.required(
            CLAIM, "accidentDate", "Accident date", Kinds.DATE, "A disabled worker is paid from this day.");
    public static final Field<LocalDate> DEATH_DATE = FIELDS.optional(
            CLAIM,
            "deathDate",
            "Date of death",
            Kinds.DATE,
            "Dependents are paid from this day. Empty means the accident date.");
    public static final Field<Dollars> FUNERAL = FIELDS.optional(
            CLAIM,
            "funeral",
            "Funeral allowance",
            Kinds.AMOUNT,
            "Empty means the usual allowance for the date of death.");
    public static final Field<BigDecimal> WEEKLY_BENEFIT = FIELDS.optional(
            CLAIM,
            "weeklyBenefit",
            "Worker's weekly benefit",
            Kinds.QUANTITY,
            "Empty means two thirds of the wage, within the state's limits.");
    public static final Field<Dollars> OTHER_INDEMNITY = FIELDS.preset(
            CLAIM,
            "otherIndemnity",
            "Other indemnity",
            Kinds.AMOUNT,
            Dollars.ZERO,
            "Indemnity beside the scheduled loss, such as temporary benefits.");
    public static final Field<State> STATE =
            FIELDS.required("", "state", "State", Kinds.STATE, "Whose benefits apply.");
    public static final Field<LocalDate> VALUATION_DATE = FIELDS.required(
            "", "valuationDate", "Valuation date", Kinds.DATE, "The day that the report level is valued.");
    public static final Field<Boolean> LONGSHORE = FIELDS.preset(
            "",
            "longshore",
            "USL&HW",
            Kinds.YES_NO,
            false,
            "The claim is under the USL&HW act, which has its own pension table.");

    public static final Form FORM = FIELDS.build();
    public static final Reserve BLANK = new Reserve(FORM.blank(), List.of(), List.of());

    public Reserve {
        beneficiaries = List.copyOf(beneficiaries);
        members = List.copyOf(members);
    }

    @Override
    public Reserve with(Values values) {
        return new Reserve(values, beneficiaries, members);
    }

    public Reserve withBeneficiaries(List<Beneficiary> changed) {
        return new Reserve(values, changed, members);
    }

    public Reserve withMembers(List<Member> changed) {
        return new Reserve(values, beneficiaries, changed);
    }

    public Optional<LocalDate> deathDate() {
        return get(has(DEATH_DATE) ? DEATH_DATE : ACCIDENT_DATE);
    }

    /** Whether a spouse's benefits after the worker's death are valued too, as in a permanent total claim under the USL&amp;HW act. */
    @Internal
    public boolean maySurviveTheWorker() {
        return is(METHOD, Method.PERMANENT_TOTAL) && is(LONGSHORE, true);
    }

    /** Whether a person's benefit ends at 18 unless a date is keyed. A sibling who was an adult at the death is paid for life. */
    @Internal
    public boolean endsAtAdulthood(Beneficiary person) {
        boolean adult = person.get(Beneficiary.BORN)
                .flatMap(born -> deathDate().filter(death -> !death.isBefore(born.plusYears(Beneficiary.ADULT_AGE))))
                .isPresent();
        return person.isMinor() && !(adult && person.is(Beneficiary.RELATION, Beneficiary.Relation.SIBLING));
    }
}
