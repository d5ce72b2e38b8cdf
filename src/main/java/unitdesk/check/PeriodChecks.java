package unitdesk.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import unitdesk.premium.Lines;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.PeriodSplit;
import unitdesk.reference.RuleValues;
import unitdesk.reference.StatisticalCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Each split period's dates, and the codes that every period must have. */
final class PeriodChecks {

    private PeriodChecks() {}

    static void run(CheckedUnit checked) {
        checked.periods().forEach(period -> {
            rateEffectiveDate(checked, period);
            splitPeriod(checked, period);
            assessment(checked, period);
        });
        Stream.of(
                        Lines.EXPENSE_CONSTANT,
                        Lines.POLICY_MINIMUM,
                        Lines.PREMIUM_DISCOUNT,
                        Lines.TERRORISM,
                        Lines.CATASTROPHE)
                .forEach(line -> proration(checked, line));
        mixedDiscounts(checked);
    }

    private static void mixedDiscounts(CheckedUnit checked) {
        List<CheckedUnit.RowAt> rows = checked.rows().stream()
                .filter(row -> row.row().line() == Lines.PREMIUM_DISCOUNT)
                .toList();
        if (rows.stream()
                .anyMatch(row ->
                        row.keyed().has(Exposure.GRADUATION) && !row.keyed().has(Exposure.RATE))) {
            rows.stream()
                    .filter(row -> row.keyed().has(Exposure.RATE))
                    .findFirst()
                    .ifPresent(
                            row -> checked.report(
                                    Rule.SPLIT_PRORATION,
                                    row.at(Exposure.RATE),
                                    "The discount goes by a factor here, and by the table in another period. It belongs to the whole policy, so use one way in all."));
        }
    }

    /** Before the day from which rates follow the policy, they could change within its term. */
    private static boolean ratesMayChange(CheckedUnit checked) {
        return checked.header()
                .get(Header.EFFECTIVE)
                .filter(checked.rule(RuleValues.RATES_FOLLOW_POLICY_FROM)::isAfter)
                .isPresent();
    }

    private static void proration(CheckedUnit checked, int line) {
        List<CheckedUnit.RowAt> rows =
                checked.rows().stream().filter(row -> row.row().line() == line).toList();
        if (rows.stream()
                        .flatMap(row -> row.premium().amount().value().stream())
                        .noneMatch(Dollars::isPositive)
                || !checked.allCodesKnown()) {
            return;
        }
        List<Integer> lacking = checked.periods()
                .filter(period -> checked.sheet(period).rowsOf(line).isEmpty()
                        && checked.rows(period).stream()
                                .anyMatch(row -> row.row().isInsured()))
                .mapToObj(period -> period + 1)
                .toList();
        if (lacking.isEmpty()) {
            return;
        }
        CheckedUnit.RowAt first = rows.get(0);
        Finding finding = Finding.of(
                Rule.SPLIT_PRORATION,
                first.at(Exposure.CLASS),
                "Code {} is not in period {}. It belongs to the whole policy, and each period must show its share.",
                checked.named(first.code().orElseThrow()),
                Shown.list(lacking, "or"));
        UnaryOperator<Unit> share = unit ->
                PeriodSplit.prorated(unit, first.period(), first.row().index()).orElse(unit);
        boolean canShare = rows.size() == 1
                && !share.apply(checked.unit()).equals(checked.unit())
                && (line == Lines.EXPENSE_CONSTANT || !first.premium().isKeyed());
        checked.report(canShare ? finding.fixedBy("Share it among the periods", share) : finding);
    }

    private static void rateEffectiveDate(CheckedUnit checked, int period) {
        Optional<LocalDate> effective = checked.header()
                .get(Header.EFFECTIVE)
                .filter(day -> !day.isBefore(checked.rule(RuleValues.RATES_FOLLOW_POLICY_FROM)));
        Optional<LocalDate> rates = checked.unit().periods().get(period).get(Period.RATE_EFFECTIVE);
        if (effective.isPresent() && rates.isPresent() && !rates.equals(effective)) {
            checked.report(Finding.of(
                            Rule.RATE_EFFECTIVE_DATE,
                            Place.period(period, Period.RATE_EFFECTIVE),
                            "The rates take effect on {}, and the policy on {}. Rates follow the policy's date, not the mod's.",
                            rates.get(),
                            effective.get())
                    .fixedHere("Use " + Shown.date(effective.get()), values -> values.without(Period.RATE_EFFECTIVE)));
        }
    }

    private static void splitPeriod(CheckedUnit checked, int period) {
        Field<LocalDate> field = beginning(checked, period);
        Place place = Place.period(period, field);
        if (period == Period.MOST) {
            checked.report(Finding.of(
                            Rule.SPLIT_PERIOD,
                            place,
                            "The unit has {} periods, and a report holds {}.",
                            checked.unit().periods().size(),
                            Period.MOST)
                    .asUnwritable());
        }
        Optional<LocalDate> date = date(checked, period, field);
        String what = field == Period.MOD_EFFECTIVE ? "mod takes" : "rates take";
        if (period == 0 || date.isEmpty() || checked.rows(period).isEmpty()) {
            return;
        }
        Optional<LocalDate> before = date(checked, period - 1, beginning(checked, period - 1))
                .filter(earlier -> !date.get().isAfter(earlier));
        Header header = checked.header();
        if (before.isPresent()) {
            checked.report(
                    Rule.SPLIT_PERIOD,
                    place,
                    "This period's " + what + " effect on {}, and must follow the period before, whose date is {}.",
                    date.get(),
                    before.get());
        } else if (header.days().filter(days -> days > 0).isPresent()
                && (date.get().isBefore(header.require(Header.EFFECTIVE))
                        || !date.get().isBefore(header.require(Header.EXPIRATION)))) {
            checked.report(
                    Rule.SPLIT_PERIOD,
                    place,
                    "This period's " + what + " effect on {}, outside the policy, which runs from {} to {}.",
                    date.get(),
                    header.require(Header.EFFECTIVE),
                    header.require(Header.EXPIRATION));
        }
    }

    /** The date that a period begins on: that of its rates if they alone have changed, and otherwise that of its mod. */
    private static Field<LocalDate> beginning(CheckedUnit checked, int period) {
        boolean byRates = period > 0
                && ratesMayChange(checked)
                && date(checked, period, Period.MOD_EFFECTIVE).equals(date(checked, period - 1, Period.MOD_EFFECTIVE))
                && !date(checked, period, Period.RATE_EFFECTIVE)
                        .equals(date(checked, period - 1, Period.RATE_EFFECTIVE));
        return byRates ? Period.RATE_EFFECTIVE : Period.MOD_EFFECTIVE;
    }

    private static Optional<LocalDate> date(CheckedUnit checked, int period, Field<LocalDate> field) {
        return checked.unit().periods().get(period).date(field, checked.header());
    }

    private static void assessment(CheckedUnit checked, int period) {
        PeriodSheet sheet = checked.sheet(period);
        Optional<LocalDate> effective = checked.header().get(Header.EFFECTIVE);
        Optional<Dollars> base = sheet.assessmentBase().value().filter(Dollars::isPositive);
        Optional<StatisticalCode> code = checked.tables()
                .codeOfLine(Lines.ASSESSMENT)
                .filter(found ->
                        checked.state().filter(found.states()::contains).isPresent())
                .filter(found -> effective.filter(found.dates()::contains).isPresent());
        if (base.isEmpty() || code.isEmpty() || !sheet.rowsOf(Lines.ASSESSMENT).isEmpty()) {
            return;
        }
        Exposure row = Exposure.of(code.get().code());
        Optional<BigDecimal> factor = checked.reference()
                .carrier()
                .assessmentFactor(effective.orElseThrow())
                .or(() -> checked.rows().stream()
                        .filter(other -> other.row().line() == Lines.ASSESSMENT)
                        .flatMap(other -> other.row().rate().stream())
                        .findFirst());
        List<CheckedUnit.RowAt> rows = checked.rows(period);
        checked.report(Finding.of(
                        Rule.ASSESSMENT_MISSING,
                        rows.get(rows.size() - 1).at(Exposure.CLASS),
                        "Premium of {} is subject to the employer assessment, and the period has no code {}.",
                        base.get(),
                        code.get().code())
                .fixedBy(
                        "Add " + code.get().code(),
                        unit -> unit.changeRows(
                                period,
                                all -> all.add(factor.map(rate -> row.with(Exposure.RATE, rate))
                                        .orElse(row)))));
    }
}
