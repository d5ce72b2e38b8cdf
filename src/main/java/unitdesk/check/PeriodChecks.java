package unitdesk.check;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import unitdesk.premium.Lines;
import unitdesk.premium.PeriodSheet;
import unitdesk.reference.RuleValues;
import unitdesk.reference.StatisticalCode;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;

/** Each split period's dates, and the codes that a period must or must not have together. */
final class PeriodChecks {

    private static final Set<Integer> MERIT_LINES = Set.of(Lines.MERIT_CREDIT, Lines.MERIT_NEUTRAL, Lines.MERIT_DEBIT);

    private PeriodChecks() {}

    static void run(Subject subject) {
        subject.periods().forEach(period -> {
            rateEffectiveDate(subject, period);
            splitPeriod(subject, period);
            exclusiveCodes(subject, period);
            assessment(subject, period);
        });
    }

    private static void rateEffectiveDate(Subject subject, int period) {
        Optional<LocalDate> effective = subject.header()
                .get(Header.EFFECTIVE)
                .filter(day -> !day.isBefore(subject.rule(RuleValues.RATES_FOLLOW_POLICY_FROM)));
        Optional<LocalDate> rates = subject.unit().periods().get(period).get(Period.RATE_EFFECTIVE);
        if (effective.isPresent() && rates.isPresent() && rates.get().isBefore(effective.get())) {
            subject.report(Finding.of(
                            Rule.RATE_EFFECTIVE_DATE,
                            Place.period(period, Period.RATE_EFFECTIVE),
                            "The rates take effect on {}, before the policy does on {}. Rates follow the policy's date, not the mod's.",
                            rates.get(),
                            effective.get())
                    .fixedHere("Use " + Shown.date(effective.get()), values -> values.without(Period.RATE_EFFECTIVE)));
        }
    }

    private static void splitPeriod(Subject subject, int period) {
        Place place = Place.period(period, Period.MOD_EFFECTIVE);
        if (period == Period.MOST) {
            subject.report(Finding.of(
                            Rule.SPLIT_PERIOD,
                            place,
                            "The unit has {} periods, and a report holds {}.",
                            subject.unit().periods().size(),
                            Period.MOST)
                    .asUnwritable());
        }
        Optional<LocalDate> date = modDate(subject, period);
        if (period == 0 || date.isEmpty() || subject.rows(period).isEmpty()) {
            return;
        }
        Optional<LocalDate> before =
                modDate(subject, period - 1).filter(earlier -> !date.get().isAfter(earlier));
        Header header = subject.header();
        if (before.isPresent()) {
            subject.report(
                    Rule.SPLIT_PERIOD,
                    place,
                    "This period's mod takes effect on {}, and must follow the period before, whose date is {}.",
                    date.get(),
                    before.get());
        } else if (header.days().filter(days -> days > 0).isPresent()
                && (date.get().isBefore(header.require(Header.EFFECTIVE))
                        || !date.get().isBefore(header.require(Header.EXPIRATION)))) {
            subject.report(
                    Rule.SPLIT_PERIOD,
                    place,
                    "This period's mod takes effect on {}, outside the policy, which runs from {} to {}.",
                    date.get(),
                    header.require(Header.EFFECTIVE),
                    header.require(Header.EXPIRATION));
        }
    }

    private static Optional<LocalDate> modDate(Subject subject, int period) {
        return subject.unit().periods().get(period).date(Period.MOD_EFFECTIVE, subject.header());
    }

    private static void exclusiveCodes(Subject subject, int period) {
        Optional<BigDecimal> mod = subject.unit().periods().get(period).mod();
        Map<Integer, ClassCode> firstOfItsKind = new HashMap<>();
        for (Subject.RowAt row : subject.rows(period)) {
            int line = row.row().line();
            boolean merit = MERIT_LINES.contains(line);
            if (merit && mod.isPresent()) {
                subject.report(
                        Rule.EXCLUSIVE_CODES,
                        row.at(Exposure.CLASS),
                        "Code {} is merit rating, and the period has the experience mod {}. A risk has one or the other.",
                        row.code().orElseThrow(),
                        mod.get());
            } else if (merit || line == Lines.SCHEDULE_RATING || line == Lines.PREMIUM_DISCOUNT) {
                ClassCode code = row.code().orElseThrow();
                ClassCode first = firstOfItsKind.computeIfAbsent(merit ? Lines.MERIT_CREDIT : line, kind -> code);
                if (!first.equals(code)) {
                    subject.report(
                            Rule.EXCLUSIVE_CODES,
                            row.at(Exposure.CLASS),
                            "Code {} cannot stand in one period with {}. Keep the one that applies.",
                            subject.named(code),
                            subject.named(first));
                }
            }
        }
    }

    private static void assessment(Subject subject, int period) {
        PeriodSheet sheet = subject.sheet(period);
        Optional<LocalDate> effective = subject.header().get(Header.EFFECTIVE);
        Optional<Dollars> base = sheet.assessmentBase().value().filter(Dollars::isPositive);
        Optional<StatisticalCode> code = subject.tables()
                .codeOfLine(Lines.ASSESSMENT)
                .filter(found ->
                        subject.state().filter(found.states()::contains).isPresent())
                .filter(found -> effective.filter(found.dates()::contains).isPresent());
        if (base.isEmpty() || code.isEmpty() || !sheet.rowsOf(Lines.ASSESSMENT).isEmpty()) {
            return;
        }
        Exposure row = Exposure.of(code.get().code());
        Optional<BigDecimal> factor = subject.reference()
                .carrier()
                .assessmentFactor(effective.orElseThrow())
                .or(() -> subject.rows().stream()
                        .filter(other -> other.row().line() == Lines.ASSESSMENT)
                        .flatMap(other -> other.row().rate().stream())
                        .findFirst());
        List<Subject.RowAt> rows = subject.rows(period);
        subject.report(Finding.of(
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
