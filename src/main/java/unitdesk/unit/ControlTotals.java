package unitdesk.unit;

import java.util.List;

/** The bottom lines of the audit and the loss run, to compare with what was keyed. They are never sent. */
@Internal
public record ControlTotals(Values values) implements Keyed<ControlTotals> {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final String AUDIT = "Audit";
    private static final String LOSS_RUN = "Loss run";

    public static final Field<Dollars> PAYROLL =
            total(AUDIT, "payroll", "Payroll", "The audit's total payroll, without loadings and furlough pay.");
    public static final Field<Dollars> POLICY_PREMIUM = total(
            AUDIT,
            "policyPremium",
            "Policy premium",
            "The audit's total premium before the employer assessment: line 69.");
    public static final Field<Dollars> ASSESSMENT =
            total(AUDIT, "assessment", "Assessment", "The audit's employer assessment: line 71.");
    public static final Field<Integer> CLAIMS = FIELDS.optional(
            LOSS_RUN,
            "controlTotals.claims",
            "Claims",
            Kinds.WHOLE_NUMBER,
            "How many claims the loss run has for this policy, open and closed.");
    public static final Field<Dollars> INCURRED = total(
            LOSS_RUN,
            "incurred",
            "Incurred",
            "The loss run's total incurred indemnity and medical, net of recoveries and without expenses.");
    public static final Field<Dollars> PAID = total(
            LOSS_RUN,
            "paid",
            "Paid",
            "The loss run's total paid indemnity and medical, net of recoveries and without expenses.");

    public static final List<Field<?>> OF_THE_AUDIT = List.of(PAYROLL, POLICY_PREMIUM, ASSESSMENT);
    public static final List<Field<?>> OF_THE_LOSS_RUN = List.of(CLAIMS, INCURRED, PAID);
    public static final Form FORM = FIELDS.build();
    public static final ControlTotals NONE = new ControlTotals(FORM.blank());

    private static Field<Dollars> total(String group, String key, String label, String help) {
        return FIELDS.optional(group, "controlTotals." + key, label, Kinds.AMOUNT, help);
    }

    @Override
    public ControlTotals with(Values values) {
        return new ControlTotals(values);
    }

    /** These totals with some taken from others. */
    public ControlTotals withEntriesOf(ControlTotals others, List<Field<?>> fields) {
        ControlTotals changed = this;
        for (Field<?> field : fields) {
            changed = changed.withEntryOf(others, field);
        }
        return changed;
    }
}
