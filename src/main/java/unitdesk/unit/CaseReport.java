package unitdesk.unit;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * An individual case report: records 7A to 7J. These are the values that its claim does not have. Where the claim has
 * a reserve worksheet, that supplies what it knows in their place.
 */
public record CaseReport(Values values) implements Keyed<CaseReport> {
    /** The fields of one scheduled member. */
    public record Scheduled(
            Field<String> member, Field<Integer> percent, Field<Integer> weeks, Field<Dollars> amount) {}

    /** The fields of one beneficiary. */
    public record Dependent(Field<String> relationship, Field<LocalDate> born) {}

    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String WORKER = "Worker";
    private static final String CASE = "Case";
    private static final String INDEMNITY = "Indemnity";
    private static final String PENSION = "Pension";
    private static final String SCHEDULED = "Scheduled indemnity";

    public static final Field<String> LAST_NAME =
            FIELDS.optional(WORKER, "lastName", "Worker's last name", Kinds.TEXT, "The injured worker's last name.");
    public static final Field<String> SEX =
            FIELDS.optional(WORKER, "sex", "Sex", Beneficiary.SEXES, "The worker's sex.");
    public static final Field<LocalDate> BIRTH_DATE =
            FIELDS.optional(WORKER, "birthDate", "Born", Kinds.DATE, "The worker's date of birth.");
    public static final Field<LocalDate> DEATH_DATE =
            FIELDS.optional(WORKER, "deathDate", "Died", Kinds.DATE, "The worker's date of death.");

    static {
        FIELDS.optional(
                WORKER,
                "employmentStatus",
                "Employment status",
                Kinds.code("employment_status", 2),
                "The worker's status when injured.");
        FIELDS.optional(
                WORKER,
                "yearLastExposed",
                "Year last exposed",
                Kinds.WHOLE_NUMBER,
                "For a disease, the last year of exposure to its cause.");
    }

    public static final Field<String> CARRIER_NAME =
            FIELDS.optional(CASE, "carrierName", "Carrier's name", Kinds.TEXT, "Its first 18 characters.");

    static {
        FIELDS.preset(
                CASE,
                "reserveType",
                "Type of reserve",
                Kinds.code("reserve_type", 2),
                "00",
                "How the reserve was set.");
        FIELDS.optional(CASE, "reportedDate", "Reported on", Kinds.DATE, "The day that the claim was reported.");
        FIELDS.optional(
                CASE,
                "closedMonth",
                "Closed in (YYMM)",
                Kinds.YEAR_AND_MONTH,
                "The year and month in which the claim closed, as 2306.");
        FIELDS.optional(CASE, "surgery", "Surgery", Kinds.code("surgery", 1), "Whether the injury needed surgery.");
        FIELDS.optional(
                CASE,
                "attorney",
                "Claimant has an attorney",
                Kinds.code("attorney", 1),
                "Whether the claimant is represented.");
        FIELDS.optional(CASE, "comments", "Comments", Kinds.TEXT, "Anything that the bureau should know.");
        amount(INDEMNITY, "temporaryIndemnity", "Temporary indemnity");
        FIELDS.preset(INDEMNITY, "temporaryWeeks", "Weeks of temporary benefit", Kinds.WHOLE_NUMBER, 0, "Whole weeks.");
        amount(INDEMNITY, "nonscheduledIndemnity", "Non-scheduled indemnity");
        FIELDS.preset(
                INDEMNITY,
                "nonscheduledPercent",
                "Non-scheduled disability %",
                Kinds.WHOLE_PERCENT,
                0,
                "A whole percentage.");
        amount(INDEMNITY, "otherIndemnity", "Employers liability or other");
        amount(INDEMNITY, "rehabilitation", "Vocational rehabilitation");
        amount(INDEMNITY, "singleSum", "Single sum paid");
        FIELDS.optional(
                INDEMNITY,
                "singleSumDate",
                "Single sum paid on",
                Kinds.DATE,
                "The day that a single-sum settlement was paid.");
        amount(INDEMNITY, "annuity", "Annuity purchased");
        amount(INDEMNITY, "pensionUnpaid", "Reserved earlier, not paid");
    }

    public static final Field<Dollars> PENSION_PAID = amount(PENSION, "pensionPaid", "Paid to valuation");
    public static final Field<Dollars> PENSION_FUTURE = amount(PENSION, "pensionFuture", "Future payments");
    public static final Field<Dollars> FUNERAL = amount(PENSION, "funeral", "Funeral allowance");
    public static final Field<Dollars> REMARRIAGE = amount(PENSION, "remarriage", "Remarriage lump sum");

    public static final List<Scheduled> MEMBERS = IntStream.rangeClosed(1, 2)
            .mapToObj(number -> new Scheduled(
                    FIELDS.optional(
                            SCHEDULED,
                            "scheduled" + number + ".member",
                            "Member " + number,
                            Kinds.code("part", 2),
                            "The member's part-of-body code."),
                    FIELDS.preset(
                            SCHEDULED,
                            "scheduled" + number + ".percent",
                            "Disability % " + number,
                            Kinds.WHOLE_PERCENT,
                            0,
                            "Delaware only."),
                    FIELDS.preset(
                            SCHEDULED,
                            "scheduled" + number + ".weeks",
                            "Weeks " + number,
                            Kinds.WHOLE_NUMBER,
                            0,
                            "Whole weeks, not rounded up."),
                    amount(SCHEDULED, "scheduled" + number + ".amount", "Incurred " + number)))
            .toList();

    public static final List<Dependent> DEPENDENTS = IntStream.rangeClosed(1, 5)
            .mapToObj(number -> new Dependent(
                    FIELDS.optional(
                            "Beneficiaries",
                            "beneficiary" + number + ".relationship",
                            "Beneficiary " + number,
                            Kinds.code("relationship", 1),
                            "Who they are to the worker."),
                    FIELDS.optional(
                            "Beneficiaries",
                            "beneficiary" + number + ".born",
                            "Born " + number,
                            Kinds.DATE,
                            "Their date of birth.")))
            .toList();

    public static final Form FORM = FIELDS.build();
    public static final CaseReport BLANK = new CaseReport(FORM.blank());

    /** The sum of the amounts that are separate parts of the incurred indemnity. */
    public Dollars indemnityParts() {
        return FORM.fields().stream()
                .filter(field ->
                        !Set.of("singleSum", "annuity", "pensionUnpaid").contains(field.key()))
                .flatMap(field -> get(field).stream())
                .filter(Dollars.class::isInstance)
                .map(Dollars.class::cast)
                .reduce(Dollars.ZERO, Dollars::plus);
    }

    private static Field<Dollars> amount(String group, String key, String label) {
        return FIELDS.preset(
                group,
                key,
                label,
                Kinds.AMOUNT,
                Dollars.ZERO,
                "Its part of the claim's incurred indemnity, in whole dollars.");
    }

    @Override
    public CaseReport with(Values values) {
        return new CaseReport(values);
    }
}
