package unitdesk.reserve;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import unitdesk.reference.CodeTables;
import unitdesk.reference.Reference;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Reserve;
import unitdesk.unit.Shown;
import unitdesk.unit.State;

/** One reserve worksheet while it is worked out: the steps that every kind of reserve shares, and their results so far. */
final class ReserveCalculation {
    private static final BigDecimal WEEKS_A_YEAR = BigDecimal.valueOf(52);
    private static final BigDecimal REMARRIAGE_WEEKS = BigDecimal.valueOf(104);

    private static final BigDecimal LOW_EARNERS_PERCENT = BigDecimal.valueOf(90);

    private final Reserve reserve;
    private final Reference reference;
    private final List<Valuation.Component> components = new ArrayList<>();
    private final List<Valuation.Fault> faults = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    ReserveCalculation(Reserve reserve, Reference reference) {
        this.reserve = reserve;
        this.reference = reference;
    }

    Reserve reserve() {
        return reserve;
    }

    CodeTables tables() {
        return reference.tables();
    }

    State state() {
        return reserve.require(Reserve.STATE);
    }

    LocalDate valuationDate() {
        return reserve.require(Reserve.VALUATION_DATE);
    }

    /** The beneficiaries that are not empty, by position. */
    List<Integer> rows() {
        return IntStream.range(0, reserve.beneficiaries().size())
                .filter(row -> !reserve.beneficiaries().get(row).isBlank())
                .boxed()
                .toList();
    }

    /** The worker's benefit as it was keyed, or else by the statute. */
    WeeklyBenefit workersBenefit() {
        return reserve.get(Reserve.WEEKLY_BENEFIT)
                .map(WeeklyBenefit::keyed)
                .orElseGet(() -> lowEarnersBenefit().orElseGet(this::twoThirds));
    }

    /** Two thirds of the wage, up to the state's maximum. */
    WeeklyBenefit twoThirds() {
        BigDecimal wage = reserve.require(Reserve.WAGE);
        WeeklyBenefit share = new WeeklyBenefit(
                wage.multiply(BigDecimal.valueOf(2)).divide(BigDecimal.valueOf(3), 2, RoundingMode.HALF_UP),
                "2/3 of " + Shown.grouped(wage));
        return maximum()
                .filter(most -> share.amount().compareTo(most) > 0)
                .map(most -> new WeeklyBenefit(most, state().fullName() + "'s maximum"))
                .orElse(share);
    }

    /** In Pennsylvania, half the maximum or 90% of the wage, whichever is less, where that is more than two thirds. */
    Optional<WeeklyBenefit> lowEarnersBenefit() {
        WeeklyBenefit mostOfWage = WeeklyBenefit.share(LOW_EARNERS_PERCENT, reserve.require(Reserve.WAGE));
        return halfOfPennsylvaniasMaximum()
                .map(half -> mostOfWage.amount().compareTo(half) < 0
                        ? mostOfWage
                        : new WeeklyBenefit(half, "half of Pennsylvania's maximum"))
                .filter(least -> least.amount().compareTo(twoThirds().amount()) > 0);
    }

    Optional<BigDecimal> halfOfPennsylvaniasMaximum() {
        return state() == State.PA
                ? maximum().map(most -> most.divide(BigDecimal.valueOf(2), 2, RoundingMode.HALF_UP))
                : Optional.empty();
    }

    /** The state's maximum for the accident. The federal act has its own, which UnitDesk does not know. */
    private Optional<BigDecimal> maximum() {
        return reserve.is(Reserve.LONGSHORE, true)
                ? Optional.empty()
                : tables().benefits().weeklyMaximum(state(), reserve.require(Reserve.ACCIDENT_DATE));
    }

    /** The benefits still to come: for the weeks to an end date, or else for life by the table's factor. */
    void future(int row, String who, WeeklyBenefit weekly, Optional<LocalDate> until) {
        if (until.isPresent()) {
            if (until.get().isAfter(valuationDate())) {
                forWeeks(
                        Valuation.Part.FUTURE,
                        who + ", until " + Shown.date(until.get()),
                        weekly.amount(),
                        weekly.toString(),
                        valuationDate(),
                        until.get());
            }
        } else {
            byFactor(Valuation.Part.FUTURE, who + ", for life", row, Beneficiary.FACTOR, weekly, WEEKS_A_YEAR);
        }
    }

    void remarriage(int row, WeeklyBenefit weekly) {
        byFactor(
                Valuation.Part.REMARRIAGE,
                "Remarriage lump sum",
                row,
                Beneficiary.REMARRIAGE_FACTOR,
                weekly,
                REMARRIAGE_WEEKS);
    }

    void paidUntil(LocalDate end, BigDecimal weekly, LocalDate from) {
        paid(
                end.equals(valuationDate()) ? "Paid to the valuation date" : "Paid to " + Shown.date(end),
                weekly,
                from,
                end);
    }

    void paid(String name, BigDecimal weekly, LocalDate from, LocalDate to) {
        if (to.isAfter(from) && weekly.signum() > 0) {
            forWeeks(Valuation.Part.PAID, name, weekly, Shown.grouped(weekly), from, to);
        }
    }

    void compareWithMaximum(BigDecimal weekly) {
        String accident = " for an accident on " + Shown.date(reserve.require(Reserve.ACCIDENT_DATE));
        Optional<BigDecimal> most = maximum();
        if (most.isPresent() && weekly.compareTo(most.get()) > 0) {
            caution("A weekly benefit of " + Shown.grouped(weekly) + " is above " + state().fullName()
                    + "'s maximum of " + Shown.grouped(most.get()) + accident
                    + ". Key the weekly benefit that is paid.");
        } else if (most.isEmpty()
                && weekly.signum() > 0
                && !reserve.has(Reserve.WEEKLY_BENEFIT)
                && reserve.beneficiaries().stream().noneMatch(person -> person.has(Beneficiary.WEEKLY_BENEFIT))) {
            caution("UnitDesk does not know "
                    + (reserve.is(Reserve.LONGSHORE, true) ? "the USL&HW act" : state().fullName())
                    + "'s weekly maximum" + accident + ", so no limit was applied to " + Shown.grouped(weekly)
                    + ". If one applies, key the weekly benefit that is paid.");
        }
    }

    void add(Valuation.Part part, String name, Dollars amount, String formula) {
        components.add(new Valuation.Component(part, name, amount, formula));
    }

    void caution(String text) {
        cautions.add(text);
    }

    void fault(int row, Field<?> field, String message) {
        faults.add(new Valuation.Fault(row, field, message, Optional.empty()));
    }

    void fault(int row, Field<?> field, String message, String suggestion) {
        faults.add(new Valuation.Fault(row, field, message, Optional.of(suggestion)));
    }

    boolean isSound() {
        return faults.isEmpty();
    }

    Valuation finished() {
        return new Valuation(
                components.stream()
                        .sorted(Comparator.comparing(Valuation.Component::part))
                        .toList(),
                List.copyOf(faults),
                List.copyOf(cautions));
    }

    private void forWeeks(
            Valuation.Part part, String name, BigDecimal weekly, String weeklyInWords, LocalDate from, LocalDate to) {
        long days = ChronoUnit.DAYS.between(from, to);
        BigDecimal weeks = BigDecimal.valueOf(days).divide(BigDecimal.valueOf(7), 3, RoundingMode.HALF_UP);
        add(
                part,
                name,
                new Dollars(weekly.multiply(weeks)),
                weeklyInWords + " × " + Shown.grouped(weeks) + " weeks (" + Shown.count(days, "day") + " from "
                        + Shown.date(from) + ")");
    }

    private void byFactor(
            Valuation.Part part,
            String name,
            int row,
            Field<BigDecimal> field,
            WeeklyBenefit weekly,
            BigDecimal weeks) {
        Beneficiary person = reserve.beneficiaries().get(row);
        Optional<BigDecimal> factor = person.get(field);
        if (factor.isPresent()) {
            add(
                    part,
                    name,
                    new Dollars(weekly.amount().multiply(weeks).multiply(factor.get())),
                    weekly + " × " + weeks + " × " + factor.get().toPlainString());
        }
        requireFactor(row, field);
    }

    void requireFactor(int row, Field<BigDecimal> field) {
        Beneficiary person = reserve.beneficiaries().get(row);
        if (person.get(field).isEmpty()) {
            fault(
                    row,
                    field,
                    field.label() + " is needed: look up "
                            + Factors.lookup(reserve, person, field).orElseThrow() + ".");
        }
    }
}
