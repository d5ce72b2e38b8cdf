package unitdesk.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import unitdesk.filing.OtherUnits;
import unitdesk.premium.RowKind;
import unitdesk.reference.RuleValues;
import unitdesk.unit.ClassCode;
import unitdesk.unit.ControlTotals;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Shown;
import unitdesk.unit.State;

/** A first report against the carrier's own book: its other units of that year, and the policy's last term. */
final class BookChecks {
    /** A value with its point moved is offered only where that brings it within this ratio of the usual one. */
    private static final BigDecimal NEAR = BigDecimal.valueOf(2);

    private BookChecks() {}

    static void run(CheckedUnit checked) {
        List<CheckedUnit.RowAt> classes =
                checked.rows().stream().filter(row -> row.row().isInsured()).toList();
        boolean asFiled = checked.around()
                .startUnit()
                .filter(filed -> filed.periods().equals(checked.unit().periods()))
                .isPresent();
        if (classes.isEmpty()
                || asFiled
                || checked.state().isEmpty()
                || checked.header().get(Header.EFFECTIVE).isEmpty()) {
            return;
        }
        classes.stream()
                .filter(row -> !row.row().isFederalExposure())
                .forEach(row -> row.row().rate().ifPresent(rate -> rate(checked, row, rate)));
        checked.around().otherUnits().termBefore(checked.header()).ifPresent(last -> {
            payroll(checked, classes, last);
            missingClasses(checked, classes, last);
        });
    }

    /** Most of the others must be far off, so that one slip among them raises no alarm here. */
    private static void rate(CheckedUnit checked, CheckedUnit.RowAt row, BigDecimal rate) {
        ClassCode code = row.code().orElseThrow();
        State state = checked.state().orElseThrow();
        int own = checked.header().require(Header.EFFECTIVE).getYear();
        // A year's first unit of a class is compared with those of the year before.
        NavigableMap<BigDecimal, Integer> ofItsYear =
                checked.around().otherUnits().rates(state, own, code);
        int year = ofItsYear.isEmpty() ? own - 1 : own;
        NavigableMap<BigDecimal, Integer> others =
                year == own ? ofItsYear : checked.around().otherUnits().rates(state, year, code);
        BigDecimal ratio = checked.rule(RuleValues.UNUSUAL_RATE_RATIO);
        List<Map.Entry<BigDecimal, Integer>> far = others.entrySet().stream()
                .filter(other -> isFar(rate, other.getKey(), ratio))
                .toList();
        int count = others.values().stream().mapToInt(Integer::intValue).sum();
        boolean listed = checked.reference()
                .carrier()
                .rate(checked.header(), checked.unit().periods().get(row.period()), code)
                .isPresent();
        // One unit of another year is too little to go by.
        if (!listed
                && (year == own || count > 1)
                && 2 * far.stream().mapToInt(Map.Entry::getValue).sum() > count) {
            BigDecimal usual =
                    Collections.max(far, Map.Entry.comparingByValue()).getKey();
            Finding finding = UnusualValues.offering(
                    Finding.of(Rule.UNUSUAL_VALUE, row.at(Exposure.RATE), "Class {} has the rate {}.", code, rate)
                            .adding(
                                    count == 1
                                            ? "Your other " + state.name() + " unit of " + year
                                                    + " with that class has " + Shown.grouped(usual)
                                                    + ". Either may be the slip."
                                            : "Your other " + state.name() + " units of " + year + " mostly have "
                                                    + Shown.grouped(usual) + "."),
                    Exposure.RATE,
                    Slip.pointsMoved(rate).stream()
                            .filter(moved -> !isFar(moved, usual, NEAR))
                            .findFirst());
            checked.report(count == 1 ? finding.withItsFixInDoubt() : finding);
        }
    }

    /** Terms of different lengths are compared by the day. */
    private static void payroll(CheckedUnit checked, List<CheckedUnit.RowAt> classes, OtherUnits.Term last) {
        Optional<Dollars> payroll = checked.worksheet().payroll().value().filter(Dollars::isPositive);
        Optional<Long> days = checked.header().days().filter(count -> count > 0);
        long daysThen = ChronoUnit.DAYS.between(last.effective(), last.expiration());
        if (payroll.isEmpty()
                || days.isEmpty()
                || daysThen <= 0
                || !last.payroll().isPositive()
                || checked.tieOut().of(ControlTotals.PAYROLL).ties()) {
            return;
        }
        BigDecimal expected = last.payroll()
                .share(Dollars.of(days.get()), Dollars.of(daysThen))
                .amount();
        if (!isFar(payroll.get().amount(), expected, checked.rule(RuleValues.UNUSUAL_PAYROLL_RATIO))) {
            return;
        }
        CheckedUnit.RowAt largest = classes.stream()
                .filter(row -> row.row().kind() == RowKind.PAYROLL)
                .max(Comparator.comparing(row -> row.row().exposure().orElseThrow()))
                .orElseThrow();
        BigDecimal keyed = largest.row().exposure().orElseThrow();
        BigDecimal rest = payroll.get().amount().subtract(keyed);
        // Where payroll is missing, only a unit of one class says where.
        boolean located = payroll.get().amount().compareTo(expected) > 0
                || (rest.signum() == 0 && last.classes().size() == 1);
        checked.report(UnusualValues.offering(
                Finding.of(
                        Rule.UNUSUAL_VALUE,
                        largest.at(Exposure.EXPOSURE),
                        "The unit's payroll is {}, and that of the term from {} was {}.",
                        payroll.get(),
                        last.effective(),
                        last.payroll()),
                Exposure.EXPOSURE,
                Slip.pointsMoved(keyed).stream()
                        .filter(moved -> located && !isFar(rest.add(moved), expected, NEAR))
                        .findFirst()
                        .map(moved -> moved.setScale(0, RoundingMode.HALF_UP))));
    }

    private static void missingClasses(CheckedUnit checked, List<CheckedUnit.RowAt> classes, OtherUnits.Term last) {
        List<ClassCode> missing = last.classes().stream()
                .filter(code -> checked.tables().statistical(code).isEmpty()
                        && classes.stream().noneMatch(row -> row.keyed().is(Exposure.CLASS, code)))
                .toList();
        if (!missing.isEmpty()
                && checked.allCodesKnown()
                && !checked.tieOut().of(ControlTotals.PAYROLL).ties()) {
            checked.report(
                    Rule.UNUSUAL_VALUE,
                    classes.get(0).at(Exposure.CLASS),
                    "The term from {} had {}, and this one does not. Check that the audit has no such row.",
                    last.effective(),
                    Shown.list(missing.stream().map(checked::named).toList(), "and"));
        }
    }

    private static boolean isFar(BigDecimal one, BigDecimal other, BigDecimal ratio) {
        return one.max(other).compareTo(one.min(other).multiply(ratio)) >= 0;
    }
}
