package unitdesk.reserve;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Reference;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Reserve;
import unitdesk.unit.State;

/** A worksheet with its claim: what it takes from the claim and the unit, and what it gives back. */
public record ClaimReserve(Claim claim, Header header, Reference reference) {
    /** The claim's worksheet, or a new one, as of the unit's level and with the factors that are known. */
    public Reserve inputs() {
        Reserve reserve = claim.reserve().orElse(Reserve.BLANK).withEntry(Reserve.STATE, header.entry(Header.STATE));
        reserve = claim.is(Claim.ACT, Exposure.LONGSHORE)
                ? reserve.with(Reserve.LONGSHORE, true)
                : reserve.without(Reserve.LONGSHORE);
        if (claim.has(Claim.ACCIDENT_DATE)) {
            reserve = reserve.withEntry(Reserve.ACCIDENT_DATE, claim.entry(Claim.ACCIDENT_DATE));
        }
        for (Reserve.Method method : Reserve.Method.values()) {
            reserve = claim.is(Claim.INJURY_TYPE, method.injuryType()) ? reserve.with(Reserve.METHOD, method) : reserve;
        }
        // The worksheet may know the wage to the cent, and the claim only to the dollar.
        Optional<Dollars> wage = claim.get(Claim.WEEKLY_WAGE).filter(Dollars::isPositive);
        if (wage.isPresent() && !reserve.get(Reserve.WAGE).map(Dollars::new).equals(wage)) {
            reserve = reserve.with(Reserve.WAGE, wage.get().amount());
        }
        Optional<LocalDate> day = header.get(Header.EFFECTIVE)
                .flatMap(effective -> header.get(Header.LEVEL).map(level -> level.valuedOn(effective)));
        return Factors.filledIn(day.isPresent() ? Factors.revalued(reserve, day.get()) : reserve, reference.carrier());
    }

    /** The claim's own worksheet, worked out. */
    public Optional<Valuation> valuation() {
        return claim.reserve().map(any -> Valuation.of(inputs(), reference));
    }

    /** The claim with a worksheet and, if that is complete, with its amounts. A scheduled loss says nothing of what was paid. */
    public Claim applied(Reserve reserve) {
        Valuation valuation = Valuation.of(reserve, reference);
        Claim applied = claim.withReserve(Optional.of(reserve));
        applied = reserve.get(Reserve.METHOD).isPresent()
                ? applied.with(
                        Claim.INJURY_TYPE, reserve.require(Reserve.METHOD).injuryType())
                : applied;
        applied = reserve.get(Reserve.WAGE).isPresent()
                ? applied.with(Claim.WEEKLY_WAGE, new Dollars(reserve.require(Reserve.WAGE)))
                : applied;
        applied = reserve.get(Reserve.ACCIDENT_DATE).isPresent()
                ? applied.with(Claim.ACCIDENT_DATE, reserve.require(Reserve.ACCIDENT_DATE))
                : applied;
        if (valuation.total().isEmpty()) {
            return applied;
        }
        applied = applied.with(Claim.INCURRED_INDEMNITY, valuation.total().get());
        return reserve.is(Reserve.METHOD, Reserve.Method.SCHEDULED)
                ? applied
                : applied.with(Claim.PAID_INDEMNITY, valuation.sum(Valuation.Part.PAID));
    }

    /** Whether the claim's incurred indemnity should be its worksheet's total: nothing has settled or reduced it. */
    public boolean followsWorksheet() {
        return claim.reserve().isPresent()
                && claim.isOpen()
                && claim.isUnreduced()
                && claim.is(Claim.SETTLEMENT, Claim.NO_SETTLEMENT)
                && inputs().get(Reserve.METHOD)
                        .filter(method -> claim.is(Claim.INJURY_TYPE, method.injuryType()))
                        .isPresent();
    }

    /** The claim as of the unit's level: revalued if every factor is known, and otherwise waiting for them. */
    public Claim revalued() {
        return followsWorksheet() ? applied(inputs()) : claim;
    }

    /** Pennsylvania's allowance. */
    public static Dollars usualFuneral(LocalDate death, CodeTables tables) {
        return tables.rule(
                death.isBefore(tables.rule(RuleValues.FUNERAL_FROM)) ? RuleValues.EARLIER_FUNERAL : RuleValues.FUNERAL);
    }

    @Internal
    public static Dollars usualFuneral(State state, LocalDate death, CodeTables tables) {
        return state == State.DE ? tables.rule(RuleValues.DELAWARE_FUNERAL) : usualFuneral(death, tables);
    }
}
