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

/** The adding-machine tape of one worksheet: the steps that every kind of reserve shares, and what they have given. */
final class Tape {
    private static final BigDecimal WEEKS_A_YEAR = BigDecimal.valueOf(52);
    private static final BigDecimal REMARRIAGE_WEEKS = BigDecimal.valueOf(104);

    private final Reserve reserve;
    private final Reference reference;
    private final List<Valuation.Component> components = new ArrayList<>();
    private final List<Valuation.Fault> faults = new ArrayList<>();
    private final List<String> cautions = new ArrayList<>();

    Tape(Reserve reserve, Reference reference) {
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

    /** A disabled worker gets exactly two thirds of the wage. */
    Weekly workersBenefit() {
        BigDecimal wage = reserve.require(Reserve.WAGE);
        return reserve.get(Reserve.WEEKLY_BENEFIT)
                .map(Weekly::keyed)
                .orElseGet(() -> new Weekly(
                        wage.multiply(BigDecimal.valueOf(2)).divide(BigDecimal.valueOf(3), 2, RoundingMode.HALF_UP),
                        "2/3 of " + Shown.grouped(wage)));
    }

    /** The benefits still to come: for the weeks to an end date, or else for life by the table's factor. */
    void future(int row, String who, Weekly weekly, Optional<LocalDate> until) {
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

    void remarriage(int row, Weekly weekly) {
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
        LocalDate accident = reserve.require(Reserve.ACCIDENT_DATE);
        tables().benefits()
                .weeklyMaximum(state(), accident)
                .filter(most -> weekly.compareTo(most) > 0 && !reserve.is(Reserve.LONGSHORE, true))
                .ifPresent(most -> caution("A weekly benefit of " + Shown.grouped(weekly) + " is above "
                        + state().fullName() + "'s maximum of " + Shown.grouped(most) + " for an accident on "
                        + Shown.date(accident) + ". Key the weekly benefit that is paid."));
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
            Valuation.Part part, String name, int row, Field<BigDecimal> field, Weekly weekly, BigDecimal weeks) {
        Beneficiary person = reserve.beneficiaries().get(row);
        Optional<BigDecimal> factor = person.get(field);
        if (factor.isPresent()) {
            add(
                    part,
                    name,
                    new Dollars(weekly.amount().multiply(weeks).multiply(factor.get())),
                    weekly + " × " + weeks + " × " + factor.get().toPlainString());
        } else {
            fault(
                    row,
                    field,
                    field.label() + " is needed: look up "
                            + Factors.lookup(reserve, person, field).orElseThrow() + ".");
        }
    }
}
