package unitdesk.premium;

/** The lines of the algorithm that other code speaks of by name. */
public final class Lines {
    public static final int CLASS_PREMIUM = 4;
    public static final int MANUAL_PREMIUM = 5;
    public static final int INCREASED_LIMITS = 7;
    public static final int LIMITS_MINIMUM = 9;
    public static final int DEDUCTIBLE_BEFORE_MOD = 11;
    public static final int WAIVER = 13;
    public static final int SUBJECT_PREMIUM = 14;
    public static final int MOD = 15;
    public static final int MERIT_CREDIT = 18;
    public static final int MERIT_NEUTRAL = 20;
    public static final int MERIT_DEBIT = 22;
    public static final int LOADING_PREMIUM = 27;

    public static final int NON_RATABLE_PREMIUM = 31;
    public static final int NON_RATABLE_LIMITS = 33;
    public static final int NON_RATABLE_MINIMUM = 35;
    public static final int SCHEDULE_RATING = 38;
    public static final int DEDUCTIBLE_AFTER_MOD = 55;
    public static final int SHORT_RATE = 59;
    public static final int EXPENSE_CONSTANT = 61;
    public static final int POLICY_MINIMUM = 63;
    public static final int STANDARD_PREMIUM = 64;
    public static final int PREMIUM_DISCOUNT = 65;
    public static final int TERRORISM = 67;
    public static final int CATASTROPHE = 68;
    public static final int POLICY_PREMIUM = 69;
    public static final int ASSESSMENT = 71;
    public static final int AUDIT_NONCOMPLIANCE = 72;
    public static final int FURLOUGH = 73;

    private Lines() {}
}
