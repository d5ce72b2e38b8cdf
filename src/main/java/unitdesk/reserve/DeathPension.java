package unitdesk.reserve;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.reference.Benefits;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Dollars;
import unitdesk.unit.Reserve;
import unitdesk.unit.Shown;
import unitdesk.unit.State;

/** A death claim: each dependent's future benefits, what all have been paid, and the funeral. */
final class DeathPension {

    /** A dependent, and the day that their benefit ends, unless it is for life. */
    private record Dependent(int row, Beneficiary person, Optional<LocalDate> until) {
        Beneficiary.Relation relation() {
            return person.require(Beneficiary.RELATION);
        }

        boolean isEntitledOn(LocalDate day) {
            return !person.require(Beneficiary.BORN).isAfter(day)
                    && until.map(day::isBefore).orElse(true);
        }
    }

    private final ReserveCalculation calculation;
    private final Reserve reserve;
    private final LocalDate death;
    private final List<Dependent> dependents;

    DeathPension(ReserveCalculation calculation) {
        this.calculation = calculation;
        this.reserve = calculation.reserve();
        this.death = reserve.deathDate().orElseThrow();
        // The first step goes to the child who is paid longest: the youngest, unless an older one is a student.
        this.dependents = calculation.rows().stream()
                .map(row -> dependent(row, reserve.beneficiaries().get(row)))
                .sorted(Comparator.comparing(Dependent::relation)
                        .thenComparing(one -> one.until.orElse(LocalDate.MAX), Comparator.reverseOrder())
                        .thenComparing(one -> one.person.require(Beneficiary.BORN), Comparator.reverseOrder()))
                .toList();
    }

    private Dependent dependent(int row, Beneficiary person) {
        boolean untilAdult = reserve.endsAtAdulthood(person) && !person.has(Beneficiary.UNTIL);
        return new Dependent(
                row,
                person,
                untilAdult
                        ? Optional.of(person.require(Beneficiary.BORN).plusYears(Beneficiary.ADULT_AGE))
                        : person.get(Beneficiary.UNTIL));
    }

    void run() {
        dependents.forEach(this::requireTerms);
        if (!calculation.isSound()) {
            return;
        }
        List<Dependent> atValuation = entitledOn(calculation.valuationDate());
        for (Dependent one : atValuation) {
            WeeklyBenefit weekly = weekly(one, atValuation);
            calculation.future(one.row, name(one), weekly, one.until);
            if (Factors.needs(reserve, one.person, Beneficiary.REMARRIAGE_FACTOR)) {
                calculation.remarriage(one.row, weekly);
            }
        }
        dependents.stream()
                .filter(one -> one.until.filter(end -> !end.isAfter(death)).isPresent())
                .forEach(one -> calculation.caution(
                        name(one) + " was past the end of the benefit before the death, and is paid nothing."));
        calculation.paid(
                "Paid to the worker while alive", whileAlive().amount(), reserve.require(Reserve.ACCIDENT_DATE), death);
        paidToDependents();
        Dollars funeral = reserve.get(Reserve.FUNERAL)
                .orElseGet(() -> ClaimReserve.usualFuneral(calculation.state(), death, calculation.tables()));
        calculation.add(
                Valuation.Part.FUNERAL,
                "Funeral allowance",
                funeral,
                reserve.has(Reserve.FUNERAL) ? "as keyed" : "the usual allowance for a death on " + Shown.date(death));
        statutes();
    }

    /** The guidebook pays a low earner two thirds here, so the statute's higher benefit is only named. */
    private WeeklyBenefit whileAlive() {
        return reserve.has(Reserve.WEEKLY_BENEFIT) ? calculation.workersBenefit() : calculation.twoThirds();
    }

    /** Says where the statute may give other amounts than the guidebook's method does. */
    private void statutes() {
        BigDecimal wage = reserve.require(Reserve.WAGE);
        if (!dependents.isEmpty()) {
            calculation
                    .halfOfPennsylvaniasMaximum()
                    .filter(half -> wage.compareTo(half) < 0)
                    .ifPresent(
                            half -> calculation.caution(
                                    "The wage is below half of Pennsylvania's maximum. 77 P.S. 561 raises it to "
                                            + Shown.grouped(half)
                                            + " for death benefits, and the guidebook's example does not. Key each weekly benefit that is paid."));
        }
        if (death.isAfter(reserve.require(Reserve.ACCIDENT_DATE)) && !reserve.has(Reserve.WEEKLY_BENEFIT)) {
            calculation
                    .lowEarnersBenefit()
                    .ifPresent(
                            benefit -> calculation.caution(
                                    "As a low earner the worker may have been paid " + benefit
                                            + " a week while alive. The guidebook's example takes two thirds. Key the weekly benefit that was paid."));
        }
        if (calculation.state() == State.DE && !reserve.is(Reserve.LONGSHORE, true) && !dependents.isEmpty()) {
            calculation.caution(
                    "19 Del. C. 2330 caps the wage that death benefits rest on, and has them run at least 400 weeks. Neither is applied: key the weekly benefits and end dates that are owed.");
        }
        if (reserve.is(Reserve.LONGSHORE, true) && !reserve.has(Reserve.FUNERAL)) {
            calculation.caution(
                    "The funeral allowance is the state's. The USL&HW act has its own, which UnitDesk does not know: key it.");
        }
        for (Dependent one : dependents) {
            if (one.relation() == Beneficiary.Relation.PARENT
                    && !one.person.has(Beneficiary.PERCENT)
                    && !one.person.has(Beneficiary.WEEKLY_BENEFIT)) {
                percent(Benefits.Survivors.WHOLLY_DEPENDENT_PARENTS, 1)
                        .ifPresent(whole -> calculation.caution(
                                name(one) + " is taken as partly dependent. For a wholly dependent parent, key "
                                        + whole.toPlainString() + "% of the wage."));
            }
            if (one.until.isPresent() && one.person.has(Beneficiary.FACTOR)) {
                calculation.caution(name(one) + " is paid until " + Shown.date(one.until.get())
                        + ", so the pension factor is not used.");
            }
        }
    }

    /** The time since the death falls into stretches, each with the people who were entitled in it. */
    private void paidToDependents() {
        List<LocalDate> changes = Stream.concat(
                        Stream.of(death, calculation.valuationDate()),
                        dependents.stream()
                                .flatMap(one ->
                                        Stream.concat(one.until.stream(), one.person.get(Beneficiary.BORN).stream())))
                .filter(day -> !day.isBefore(death) && !day.isAfter(calculation.valuationDate()))
                .distinct()
                .sorted()
                .toList();
        BigDecimal most = BigDecimal.ZERO;
        for (int stretch = 0; stretch < changes.size(); stretch++) {
            List<Dependent> entitled = entitledOn(changes.get(stretch));
            BigDecimal weekly = entitled.stream()
                    .map(one -> weekly(one, entitled).amount())
                    .reduce(BigDecimal.ZERO, BigDecimal::add);
            most = most.max(weekly);
            if (stretch + 1 < changes.size()) {
                calculation.paidUntil(changes.get(stretch + 1), weekly, changes.get(stretch));
            }
        }
        calculation.compareWithMaximum(
                death.isAfter(reserve.require(Reserve.ACCIDENT_DATE))
                        ? most.max(whileAlive().amount())
                        : most);
    }

    /** The guidebook works only Pennsylvania's state-act cases. Elsewhere the statute's share is only a suggestion. */
    private void requireTerms(Dependent one) {
        boolean worked = calculation.state() == State.PA && !reserve.is(Reserve.LONGSHORE, true);
        List<Dependent> peers = dependents.stream()
                .filter(other ->
                        other.equals(one) || other.until.map(death::isBefore).orElse(true))
                .toList();
        Optional<BigDecimal> statute =
                reserve.is(Reserve.LONGSHORE, true) ? Optional.empty() : statutoryPercent(one, peers);
        if (!one.person.has(Beneficiary.PERCENT)
                && !one.person.has(Beneficiary.WEEKLY_BENEFIT)
                && !(worked && statute.isPresent())) {
            statute.map(percent -> percent.stripTrailingZeros().toPlainString())
                    .ifPresentOrElse(
                            percent -> calculation.fault(
                                    one.row,
                                    Beneficiary.PERCENT,
                                    "This person's share of the wage is needed. The statute suggests " + percent + "%.",
                                    percent),
                            () -> calculation.fault(
                                    one.row,
                                    Beneficiary.PERCENT,
                                    "This person's share of the wage is needed: UnitDesk has no table for it."));
        }
        if (calculation.state() == State.DE
                && reserve.endsAtAdulthood(one.person)
                && !one.person.has(Beneficiary.UNTIL)) {
            String birthday = Shown.date(one.until.orElseThrow());
            calculation.fault(
                    one.row,
                    Beneficiary.UNTIL,
                    "The day that this benefit ends is needed. The 18th birthday is " + birthday + ".",
                    birthday);
        }
    }

    private WeeklyBenefit weekly(Dependent one, List<Dependent> entitled) {
        return one.person
                .get(Beneficiary.WEEKLY_BENEFIT)
                .map(WeeklyBenefit::keyed)
                .orElseGet(() -> WeeklyBenefit.share(
                        one.person
                                .get(Beneficiary.PERCENT)
                                .or(() -> statutoryPercent(one, entitled))
                                .orElse(BigDecimal.ZERO),
                        reserve.require(Reserve.WAGE)));
    }

    /** The step that a person adds to the table's percentage, after those of their kind who come before them. */
    private Optional<BigDecimal> statutoryPercent(Dependent one, List<Dependent> among) {
        boolean spouse = among.stream().anyMatch(other -> other.relation() == Beneficiary.Relation.SPOUSE);
        int place = 1
                + (int) among.stream()
                        .takeWhile(other -> !other.equals(one))
                        .filter(other -> other.relation() == one.relation())
                        .count();
        boolean nearerKin = among.stream().anyMatch(other -> other.relation().compareTo(one.relation()) < 0);
        return switch (one.relation()) {
            case SPOUSE -> percent(Benefits.Survivors.SPOUSE_AND_CHILDREN, 0);
            case CHILD -> step(spouse ? Benefits.Survivors.SPOUSE_AND_CHILDREN : Benefits.Survivors.CHILDREN, place);
            case PARENT -> nearerKin || place > 1 ? Optional.empty() : step(Benefits.Survivors.PARENTS, place);
            case SIBLING -> nearerKin ? Optional.empty() : step(Benefits.Survivors.SIBLINGS, place);
            case WORKER -> Optional.empty();
        };
    }

    private Optional<BigDecimal> step(Benefits.Survivors survivors, int place) {
        return percent(survivors, place)
                .map(with -> with.subtract(percent(survivors, place - 1).orElse(BigDecimal.ZERO)));
    }

    private Optional<BigDecimal> percent(Benefits.Survivors survivors, int count) {
        return calculation.tables().benefits().deathPercent(calculation.state(), survivors, count);
    }

    private List<Dependent> entitledOn(LocalDate day) {
        return dependents.stream().filter(one -> one.isEntitledOn(day)).toList();
    }

    private static String name(Dependent one) {
        String relation = Shown.capitalized(Beneficiary.RELATION.kind().canonical(one.relation()));
        return one.relation() == Beneficiary.Relation.SPOUSE
                ? relation
                : relation + " born " + Shown.date(one.person.require(Beneficiary.BORN));
    }
}
