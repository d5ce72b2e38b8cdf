package unitdesk.reserve;

import java.math.BigDecimal;
import unitdesk.reference.Benefits;
import unitdesk.reference.CodeTables;
import unitdesk.unit.Dollars;
import unitdesk.unit.Member;
import unitdesk.unit.Reserve;
import unitdesk.unit.State;

/** The loss of members: their weeks add up, and in Pennsylvania the longest healing period comes on top. */
record ScheduledLoss(ReserveCalculation calculation) {
    void run() {
        Reserve reserve = calculation.reserve();
        WeeklyBenefit weekly = calculation.workersBenefit();
        calculation.compareWithMaximum(weekly.amount());

        for (Member member : reserve.members()) {
            if (!member.isBlank()) {
                Benefits.Schedule schedule = scheduleOf(member, calculation.state(), calculation.tables());
                String weeks = schedule.weeks().toPlainString() + " weeks"
                        + (member.has(Member.PERCENT) ? " × " + member.require(Member.PERCENT) + "%" : "");
                calculation.add(
                        Valuation.Part.SCHEDULED,
                        schedule.member(),
                        new Dollars(weekly.amount().multiply(weeksOf(member, schedule))),
                        weekly + " × " + weeks);
            }
        }
        BigDecimal healing = healingWeeks(reserve, calculation.tables());
        if (healing.signum() > 0) {
            calculation.add(
                    Valuation.Part.HEALING,
                    "Healing period",
                    new Dollars(weekly.amount().multiply(healing)),
                    weekly + " × " + healing.toPlainString() + " weeks");
        }
        if (reserve.isOtherThan(Reserve.OTHER_INDEMNITY, Dollars.ZERO)) {
            calculation.add(
                    Valuation.Part.OTHER,
                    Reserve.OTHER_INDEMNITY.label(),
                    reserve.require(Reserve.OTHER_INDEMNITY),
                    "as keyed");
        }
    }

    static Benefits.Schedule scheduleOf(Member member, State state, CodeTables tables) {
        return tables.benefits().schedule(state, member.require(Member.MEMBER)).orElseThrow();
    }

    static BigDecimal weeksOf(Member member, Benefits.Schedule schedule) {
        return schedule.weeks().multiply(member.require(Member.PERCENT)).movePointLeft(2);
    }

    static BigDecimal healingWeeks(Reserve reserve, CodeTables tables) {
        return reserve.members().stream()
                .filter(member -> !member.isBlank())
                .map(member -> scheduleOf(member, reserve.require(Reserve.STATE), tables)
                        .healingWeeks())
                .reduce(BigDecimal.ZERO, BigDecimal::max);
    }
}
