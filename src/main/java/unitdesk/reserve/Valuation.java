package unitdesk.reserve;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import unitdesk.reference.Reference;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Member;
import unitdesk.unit.Reserve;

/**
 * A reserve worksheet, worked out.
 *
 * @param components what could be computed, in the guidebook's order
 * @param faults input that is missing or impossible; with any, there is no total
 */
public record Valuation(List<Component> components, List<Fault> faults, List<String> cautions) {
    /** What a component pays for. */
    public enum Part {
        FUTURE,
        REMARRIAGE,
        PAID,
        FUNERAL,
        SCHEDULED,
        HEALING,
        OTHER
    }

    /** One amount, rounded to the dollar, and its arithmetic. */
    public record Component(Part part, String name, Dollars amount, String formula) {}

    /**
     * What is wrong at a field.
     *
     * @param row the beneficiary or member, or -1 for the worksheet's own fields
     * @param suggestion text that would mend it, such as the statute's percentage
     */
    public record Fault(int row, Field<?> field, String message, Optional<String> suggestion) {
        /** The field's path in a reserve file. */
        public String path() {
            String list = Member.FORM.fields().contains(field) ? "members" : "beneficiaries";
            return (row < 0 ? "" : list + "[" + row + "].") + field.key();
        }
    }

    public static Valuation of(Reserve reserve, Reference reference) {
        ReserveCalculation calculation = new ReserveCalculation(reserve, reference);
        new ReserveChecks(calculation).run();
        if (calculation.isSound()) {
            switch (reserve.require(Reserve.METHOD)) {
                case DEATH -> new DeathPension(calculation).run();
                case PERMANENT_TOTAL -> permanentTotal(calculation);
                case SCHEDULED -> new ScheduledLoss(calculation).run();
            }
        }
        return calculation.finished();
    }

    private static void permanentTotal(ReserveCalculation calculation) {
        Reserve reserve = calculation.reserve();
        int row = calculation.rows().stream()
                .filter(at -> reserve.beneficiaries().get(at).is(Beneficiary.RELATION, Beneficiary.Relation.WORKER))
                .findFirst()
                .orElseThrow();
        WeeklyBenefit weekly = reserve.beneficiaries()
                .get(row)
                .get(Beneficiary.WEEKLY_BENEFIT)
                .map(WeeklyBenefit::keyed)
                .orElseGet(calculation::workersBenefit);
        calculation.compareWithMaximum(weekly.amount());
        Optional<LocalDate> until = reserve.beneficiaries().get(row).get(Beneficiary.UNTIL);
        calculation.future(row, "Worker", weekly, until);
        calculation.rows().stream().filter(other -> other != row).forEach(other -> survivor(calculation, other));
        calculation.paidUntil(
                until.filter(calculation.valuationDate()::isAfter).orElse(calculation.valuationDate()),
                weekly.amount(),
                reserve.require(Reserve.ACCIDENT_DATE));
    }

    /** Under the USL&amp;HW act a spouse may draw benefits after the worker's death, which have a table of their own. */
    private static void survivor(ReserveCalculation calculation, int row) {
        Beneficiary person = calculation.reserve().beneficiaries().get(row);
        person.get(Beneficiary.WEEKLY_BENEFIT)
                .map(WeeklyBenefit::keyed)
                .or(() -> person.get(Beneficiary.PERCENT)
                        .map(percent -> WeeklyBenefit.share(
                                percent, calculation.reserve().require(Reserve.WAGE))))
                .ifPresentOrElse(
                        weekly ->
                                calculation.future(row, "Survivor, after the worker's death", weekly, Optional.empty()),
                        () -> {
                            calculation.requireFactor(row, Beneficiary.FACTOR);
                            calculation.fault(
                                    row,
                                    Beneficiary.PERCENT,
                                    "The survivor's share of the wage is needed: UnitDesk has no table for it.");
                        });
    }

    /** The incurred indemnity, once nothing is missing. */
    public Optional<Dollars> total() {
        return faults.isEmpty() ? Optional.of(sum(Part.values())) : Optional.empty();
    }

    public Dollars sum(Part... parts) {
        return components.stream()
                .filter(component -> List.of(parts).contains(component.part))
                .map(Component::amount)
                .reduce(Dollars.ZERO, Dollars::plus);
    }
}
