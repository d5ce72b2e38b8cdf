package unitdesk.check;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import unitdesk.premium.Lines;
import unitdesk.premium.RowKind;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;

/** Credits and charges: what each may carry, and which may not stand together in a period. */
final class ChargeChecks {
    private static final Set<Integer> MERIT_LINES = Set.of(Lines.MERIT_CREDIT, Lines.MERIT_NEUTRAL, Lines.MERIT_DEBIT);

    private ChargeChecks() {}

    static void run(CheckedUnit checked) {
        checked.periods().forEach(period -> {
            exclusiveCodes(checked, period);
            repeats(checked, period);
        });
        for (CheckedUnit.RowAt row : checked.rows()) {
            if (row.row().line() == Lines.MERIT_CREDIT || row.row().line() == Lines.MERIT_DEBIT) {
                meritFactor(checked, row);
            } else if (row.row().kind() == RowKind.FLAT) {
                flatCharge(checked, row);
            }
        }
    }

    private static void exclusiveCodes(CheckedUnit checked, int period) {
        Optional<BigDecimal> mod = checked.unit().periods().get(period).mod();
        Map<Integer, ClassCode> firstOfItsKind = new HashMap<>();
        for (CheckedUnit.RowAt row : checked.rows(period)) {
            int line = row.row().line();
            boolean merit = MERIT_LINES.contains(line);
            boolean limits = line == Lines.INCREASED_LIMITS || line == Lines.NON_RATABLE_LIMITS;
            if (merit && mod.isPresent()) {
                checked.report(
                        Rule.EXCLUSIVE_CODES,
                        row.at(Exposure.CLASS),
                        "Code {} is merit rating, and the period has the experience mod {}. A risk has one or the other.",
                        row.code().orElseThrow(),
                        mod.get());
            } else if (merit || limits || line == Lines.SCHEDULE_RATING || line == Lines.PREMIUM_DISCOUNT) {
                ClassCode code = row.code().orElseThrow();
                ClassCode first = firstOfItsKind.computeIfAbsent(
                        merit ? Lines.MERIT_CREDIT : limits ? Lines.INCREASED_LIMITS : line, kind -> code);
                if (!first.equals(code)) {
                    Finding finding = Finding.of(
                            Rule.EXCLUSIVE_CODES,
                            row.at(Exposure.CLASS),
                            "Code {} cannot stand in one period with {}. Keep the one that applies.",
                            checked.named(code),
                            checked.named(first));
                    checked.report(limits ? finding.asWarning() : finding);
                }
            }
        }
    }

    /** Warns of one code at two rates. Two rows with the same rate are already an error of their own. */
    private static void repeats(CheckedUnit checked, int period) {
        Map<List<Object>, Optional<BigDecimal>> rates = new HashMap<>();
        for (CheckedUnit.RowAt row : checked.rows(period)) {
            if (row.row().statistical().isEmpty()
                    || row.row().isInsured()
                    || row.premium().amount().value().isEmpty()) {
                continue;
            }
            Optional<BigDecimal> rate = row.row().rate().map(BigDecimal::stripTrailingZeros);
            if (!rates.computeIfAbsent(List.of(row.code(), row.row().line()), code -> rate)
                            .equals(rate)
                    && !mayBeNonRatable(row)) {
                checked.report(Finding.of(
                                Rule.DUPLICATE_EXPOSURE,
                                row.at(Exposure.CLASS),
                                "An earlier row of this period has code {} too, so it is applied twice. Keep the row that is right.",
                                checked.named(row.code().orElseThrow()))
                        .asWarning());
            }
        }
    }

    /** A file does not say which of its increased-limits records is the non-ratable one. */
    private static boolean mayBeNonRatable(CheckedUnit.RowAt row) {
        return row.row().mayBeNonRatable() && row.keyed().hasRoundedRate();
    }

    private static void meritFactor(CheckedUnit checked, CheckedUnit.RowAt row) {
        BigDecimal usual = row.row().usualRate().orElseThrow();
        row.row()
                .rate()
                .filter(rate -> rate.compareTo(usual) != 0)
                .ifPresent(rate -> checked.report(Finding.of(
                                Rule.STATISTICAL_PREMIUM,
                                row.at(Exposure.RATE),
                                "Code {} is an adjustment of 5%, so its factor is {}, not {}.",
                                checked.named(row.code().orElseThrow()),
                                usual,
                                rate)
                        .fixedHere(
                                "Use " + usual,
                                values -> values.without(Exposure.RATE).without(Exposure.ROUNDED_RATE))));
    }

    private static void flatCharge(CheckedUnit checked, CheckedUnit.RowAt row) {
        ClassCode code = row.code().orElseThrow();
        if (checked.tables().classification(code).isPresent()) {
            row.keyed()
                    .get(Exposure.PREMIUM)
                    .filter(Dollars::isPositive)
                    .ifPresent(amount -> checked.report(
                            Rule.UNUSUAL_VALUE,
                            row.at(Exposure.EXPOSURE),
                            "With no exposure, {} is the flat decrease, and takes {} off the premium. For the volunteer firefighters' class, key the population here.",
                            code,
                            amount));
            return;
        }
        Stream.of(Exposure.EXPOSURE, Exposure.RATE)
                .filter(field -> row.keyed()
                        .get(field)
                        .filter(value -> value.signum() > 0)
                        .isPresent())
                .findFirst()
                .map(field -> Finding.of(
                                Rule.INVALID_VALUE,
                                row.at(field),
                                "Code {} is a flat amount, reported with no exposure or rate. This row has {}.",
                                checked.named(code),
                                row.keyed().require(field))
                        .fixedHere(
                                "Clear exposure and rate",
                                values -> values.without(Exposure.EXPOSURE)
                                        .without(Exposure.RATE)
                                        .without(Exposure.ROUNDED_RATE)
                                        .without(Exposure.COVERAGE)))
                // Circular 1453 says so of the waiver alone.
                .ifPresent(finding -> checked.report(row.row().line() == Lines.WAIVER ? finding : finding.asWarning()));
    }
}
