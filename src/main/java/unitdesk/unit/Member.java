package unitdesk.unit;

import java.math.BigDecimal;

/** A body member whose loss has a scheduled number of weeks. */
public record Member(Values values) implements Keyed<Member> {
    /** The code list of members, by name. */
    public static final String LIST = "member";

    private static final Form.Builder FIELDS = new Form.Builder();

    public static final Field<String> MEMBER = FIELDS.required(
            "Member", "member", "Member", Kinds.code(LIST, 1), "The member that was lost, from the state's schedule.");
    public static final Field<BigDecimal> PERCENT = FIELDS.preset(
            "Member",
            "percent",
            "% of disability",
            Kinds.PERCENT,
            BigDecimal.valueOf(100),
            "Delaware pays this percentage of the scheduled weeks.");

    public static final Form FORM = FIELDS.build();

    @Override
    public Member with(Values values) {
        return new Member(values);
    }
}
