package unitdesk.check;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import unitdesk.premium.Figure;
import unitdesk.premium.Lines;
import unitdesk.premium.RowKind;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Claim;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.LossSums;
import unitdesk.unit.Unit;

/** A unit's running totals beside its control totals. */
@Internal
public record TieOut(List<Total> totals) {
    /** A unit is tied out once every total that it needs has been keyed, and all tie. */
    public enum Standing {
        TIED,
        PARTLY,
        OFF,
        NOT_KEYED
    }

    /**
     * One bottom line. A number of claims is held as an amount too.
     *
     * @param running what the unit adds up to, unless an input is missing
     * @param leeway how far rounding may set the two apart: a dollar for each row or claim
     * @param needed whether the unit is tied out only with it
     */
    public record Total(
            Field<?> field, Optional<Dollars> running, Optional<Dollars> control, long leeway, boolean needed) {
        /** The running total less the control total. */
        public Optional<Dollars> gap() {
            return running.flatMap(sum -> control.map(sum::minus));
        }

        public boolean ties() {
            return gap().filter(this::isRounding).isPresent();
        }

        public boolean isOff() {
            return gap().isPresent() && !ties();
        }

        public boolean isRounding(Dollars gap) {
            return gap.amount().abs().compareTo(BigDecimal.valueOf(leeway)) <= 0;
        }
    }

    public static TieOut of(Unit unit, Worksheet worksheet) {
        return of(unit, worksheet, LossSums.of(unit));
    }

    static TieOut of(Unit unit, Worksheet worksheet, LossSums claims) {
        ControlTotals keyed = unit.controlTotals();

        long rows = worksheet.rows().count();
        long payrolls = worksheet
                .rows()
                .filter(premium -> premium.row().kind() == RowKind.PAYROLL)
                .count();
        boolean audited = unit.level().isFirst()
                && worksheet.rows().anyMatch(premium -> premium.row().isInsured());
        boolean assessed = worksheet.rows().anyMatch(premium -> premium.row().line() == Lines.ASSESSMENT);
        // A later report that was keyed without its exposure says nothing of what that was.
        Function<Figure, Optional<Dollars>> known =
                figure -> unit.level().isFirst() || rows > 0 ? figure.value() : Optional.empty();
        return new TieOut(List.of(
                new Total(
                        ControlTotals.PAYROLL,
                        known.apply(worksheet.payroll()),
                        keyed.get(ControlTotals.PAYROLL),
                        payrolls,
                        audited && payrolls > 0),
                new Total(
                        ControlTotals.POLICY_PREMIUM,
                        known.apply(worksheet.total(Lines.POLICY_PREMIUM)),
                        keyed.get(ControlTotals.POLICY_PREMIUM),
                        rows,
                        audited),
                new Total(
                        ControlTotals.ASSESSMENT,
                        known.apply(worksheet.total(Lines.ASSESSMENT)),
                        keyed.get(ControlTotals.ASSESSMENT),
                        assessmentLeeway(worksheet),
                        audited && assessed),
                new Total(
                        ControlTotals.CLAIMS,
                        Optional.of(Dollars.of(claims.count())),
                        keyed.get(ControlTotals.CLAIMS).map(Dollars::of),
                        0,
                        audited || claims.count() > 0),
                new Total(
                        ControlTotals.INCURRED,
                        sum(claims, Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL),
                        keyed.get(ControlTotals.INCURRED),
                        claims.count(),
                        claims.count() > 0),
                new Total(
                        ControlTotals.PAID,
                        sum(claims, Claim.PAID_INDEMNITY, Claim.PAID_MEDICAL),
                        keyed.get(ControlTotals.PAID),
                        claims.count(),
                        claims.count() > 0)));
    }

    /** The assessment is a small share of the other rows, so their rounding comes to a dollar at most. */
    private static long assessmentLeeway(Worksheet worksheet) {
        return 1
                + worksheet
                        .rows()
                        .filter(premium -> premium.row().line() == Lines.ASSESSMENT)
                        .count();
    }

    private static Optional<Dollars> sum(LossSums claims, Field<Dollars> indemnity, Field<Dollars> medical) {
        return claims.sum(indemnity).flatMap(one -> claims.sum(medical).map(one::plus));
    }

    public Total of(Field<?> field) {
        return totals.stream().filter(total -> total.field == field).findFirst().orElseThrow();
    }

    public Standing standing() {
        if (totals.stream().anyMatch(Total::isOff)) {
            return Standing.OFF;
        }
        if (totals.stream().noneMatch(Total::ties)) {
            return Standing.NOT_KEYED;
        }
        return totals.stream().allMatch(total -> total.ties() || !total.needed) ? Standing.TIED : Standing.PARTLY;
    }

    /** The standing as the worklist shows it. */
    public String inWords() {
        return switch (standing()) {
            case TIED -> "Yes";
            case PARTLY ->
                totals.stream().filter(Total::ties).count() + " of "
                        + totals.stream()
                                .filter(total -> total.needed || total.ties())
                                .count();
            case OFF -> "Differs";
            case NOT_KEYED -> "";
        };
    }
}
