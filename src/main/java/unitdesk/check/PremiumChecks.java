package unitdesk.check;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import unitdesk.premium.Lines;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.Row;
import unitdesk.premium.RowKind;
import unitdesk.premium.RowPremium;
import unitdesk.premium.ShortRate;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Shown;

/** Keyed premiums against the algorithm. One wrong amount gives one finding, whether later lines were built on it or not. */
final class PremiumChecks {
    private static final BigDecimal A_DOLLAR = BigDecimal.ONE;
    /** A factor rounded to three decimals is at most this far from the true one. */
    private static final BigDecimal HALF_A_THOUSANDTH = new BigDecimal("0.0005");

    private PremiumChecks() {}

    static void classPremiums(CheckedUnit checked) {
        for (CheckedUnit.RowAt row : checked.rows()) {
            if (row.row().kind().isRated() && isOff(row.premium(), BigDecimal.ZERO, BigDecimal.ZERO)) {
                checked.report(difference(Rule.CLASS_PREMIUM, row));
            }
        }
    }

    static void statisticalPremiums(CheckedUnit checked) {
        Optional<Worksheet> mended = withClassPremiumsMended(checked);
        for (CheckedUnit.RowAt row : checked.rows()) {
            RowKind kind = row.row().kind();
            boolean byItsLine = kind == RowKind.FACTOR || kind == RowKind.MINIMUM || kind == RowKind.SHORT_RATE;
            PeriodSheet sheet = checked.sheet(row.period());
            BigDecimal leeway = kind == RowKind.SHORT_RATE && row.row().rate().isEmpty()
                    ? sheet.shortRate().map(ShortRate::leeway).orElse(BigDecimal.ZERO)
                    : BigDecimal.ZERO;
            if (byItsLine
                    && isOff(row.premium(), BigDecimal.ZERO, leeway)
                    && !holdsBothLimits(row.premium(), sheet)
                    && mended.flatMap(other -> other.periods()
                                    .get(row.period())
                                    .row(row.row().index()))
                            .map(premium -> isOff(premium, BigDecimal.ZERO, leeway))
                            .orElse(true)) {
                Finding finding = difference(Rule.STATISTICAL_PREMIUM, row);
                checked.report(isOurReading(row.row(), sheet) ? finding.asWarning() : finding);
            }
        }
    }

    /** The worksheet as it will be once the wrong class premiums are put right. An overridden one stands. */
    private static Optional<Worksheet> withClassPremiumsMended(CheckedUnit checked) {
        Set<Exposure> wrong = checked.findings().stream()
                .filter(finding -> finding.rule() == Rule.CLASS_PREMIUM
                        && Notes.attach(checked.unit(), finding).isOpen())
                .map(finding -> new Exposure(checked.unit().at(finding.place())))
                .collect(Collectors.toSet());
        return wrong.isEmpty()
                ? Optional.empty()
                : Optional.of(Worksheet.of(
                        Worksheet.withComputedPremiums(
                                checked.unit(),
                                checked.tables(),
                                premium -> wrong.contains(premium.row().keyed())),
                        checked.tables()));
    }

    /** The short-rate table and the federal share of the assessment are not confirmed by the bureau. */
    private static boolean isOurReading(Row row, PeriodSheet sheet) {
        return (row.kind() == RowKind.SHORT_RATE && row.rate().isEmpty())
                || (row.line() == Lines.ASSESSMENT
                        && sheet.rows().stream().anyMatch(other -> other.row().isFederalExposure()));
    }

    /** A file's one increased-limits record may hold lines 7 and 33 together. */
    private static boolean holdsBothLimits(RowPremium premium, PeriodSheet sheet) {
        return premium.row().line() == Lines.INCREASED_LIMITS
                && premium.row().keyed().hasRoundedRate()
                && sheet.rowsOf(Lines.NON_RATABLE_LIMITS).isEmpty()
                && sheet.figure(Lines.NON_RATABLE_PREMIUM)
                        .value()
                        .filter(nonRatable -> isOff(premium, nonRatable.amount(), BigDecimal.ZERO))
                        .isEmpty();
    }

    private static boolean isOff(RowPremium premium, BigDecimal extraBase, BigDecimal extraLeeway) {
        Optional<Dollars> keyed = premium.row().keyed().get(Exposure.PREMIUM);
        Optional<Dollars> computed = premium.computed().value();
        if (keyed.isEmpty() || computed.isEmpty()) {
            return false;
        }
        Dollars expected = computed.get()
                .plus(new Dollars(extraBase.multiply(premium.row().rate().orElse(BigDecimal.ZERO))));
        BigDecimal leeway = premium.row().keyed().hasRoundedRate()
                ? premium.base().orElse(BigDecimal.ZERO).add(extraBase).abs().multiply(HALF_A_THOUSANDTH)
                : BigDecimal.ZERO;
        return keyed.get()
                        .minus(expected)
                        .amount()
                        .abs()
                        .compareTo(A_DOLLAR.add(leeway).add(extraLeeway))
                > 0;
    }

    private static Finding difference(Rule rule, CheckedUnit.RowAt row) {
        RowPremium premium = row.premium();
        return Finding.of(
                        rule,
                        row.at(Exposure.PREMIUM),
                        "{} is {}, not {}.",
                        Shown.capitalized(premium.working().get()),
                        premium.computed(),
                        premium.amount())
                .fixedHere(
                        "Use " + premium.computed(),
                        values -> values.without(Exposure.PREMIUM).without(Exposure.ROUNDED_RATE));
    }
}
