package unitdesk.premium;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import unitdesk.reference.CodeTables;
import unitdesk.unit.BadInputException;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** The guidebook's hand calculations on exposure rows. */
public final class Helpers {
    private static final int DAYS_IN_A_YEAR = 365;

    private Helpers() {}

    /** Cancels the policy on a day, and charges the short-rate penalty by the table in every period. */
    public static Working shortRate(Unit unit, LocalDate cancelled, CodeTables tables) {
        ClassCode code = tables.codeOfLine(Lines.SHORT_RATE)
                .orElseThrow(() -> new BadInputException("The table of statistical codes has none for line 59."))
                .code();
        Unit changed =
                unit.withHeader(unit.header().with(Header.EXPIRATION, cancelled).with(Header.CANCELLED, true));
        for (int period = 0; period < unit.periods().size(); period++) {
            changed = changed.changeRows(period, rows -> {
                int at = IntStream.range(0, rows.size())
                        .filter(row -> rows.get(row).is(Exposure.CLASS, code))
                        .findFirst()
                        .orElse(-1);
                if (at < 0) {
                    rows.add(
                            (int) rows.stream()
                                    .takeWhile(row -> Row.of(0, row, tables).line() < Lines.SHORT_RATE)
                                    .count(),
                            Exposure.of(code));
                } else {
                    rows.set(at, Exposure.of(code));
                }
            });
        }
        List<String> steps = new ArrayList<>();
        for (PeriodSheet sheet : Worksheet.of(changed, tables).periods()) {
            steps.addAll(sheet.shortRate()
                    .orElseThrow(() -> new BadInputException(
                            sheet.figure(Lines.SHORT_RATE) instanceof Figure.Incomplete incomplete
                                    ? "The steps need " + incomplete.need() + "."
                                    : "The steps cannot be worked out."))
                    .steps());
        }
        Unit result = changed;
        return new Working(steps, any -> result);
    }

    /** Persons times the part of a year that they were covered, which is first taken to two places. */
    public static Working perCapita(Place row, BigDecimal persons, LocalDate from, LocalDate to) {
        long days = ChronoUnit.DAYS.between(from, to);
        if (days <= 0) {
            throw new BadInputException("The coverage must end after it begins.");
        }
        BigDecimal years = BigDecimal.valueOf(days).divide(BigDecimal.valueOf(DAYS_IN_A_YEAR), 2, RoundingMode.HALF_UP);
        BigDecimal exact = persons.multiply(years);
        BigDecimal exposure = exact.setScale(1, RoundingMode.HALF_UP);
        return new Working(
                List.of(
                        Shown.count(days, "day") + " / " + DAYS_IN_A_YEAR + " = " + years + " of a year",
                        persons + " × " + years + " = " + exact,
                        "To the nearest tenth, the exposure is " + exposure),
                unit -> unit.change(row, values -> values.with(Exposure.EXPOSURE, exposure)));
    }

    /** Raises a non-F class's rate for the payroll under the USL&amp;HW act. A part of a row's payroll gets its own row. */
    public static Working longshore(Unit unit, Place row, BigDecimal stateRate, BigDecimal factor, BigDecimal payroll) {
        Exposure keyed = new Exposure(unit.at(row));
        BigDecimal left = keyed.get(Exposure.EXPOSURE).orElse(payroll).subtract(payroll);
        if (left.signum() < 0) {
            throw new BadInputException(
                    "The row has a payroll of only " + Shown.grouped(keyed.require(Exposure.EXPOSURE)) + ".");
        }
        BigDecimal rate = stateRate.multiply(factor).setScale(2, RoundingMode.HALF_UP);
        Exposure federal = keyed.with(Exposure.EXPOSURE, payroll)
                .with(Exposure.RATE, rate)
                .with(Exposure.COVERAGE, Exposure.LONGSHORE)
                .without(Exposure.PREMIUM);
        return new Working(
                List.of(
                        stateRate + " × " + factor + " = " + rate + ", to the cent",
                        Shown.grouped(payroll) + " is reported at that rate, with coverage 02"
                                + (left.signum() > 0 ? "; " + Shown.grouped(left) + " stays under the state act" : "")),
                any -> unit.changeRows(row.period(), rows -> {
                    rows.set(row.row(), federal);
                    if (left.signum() > 0) {
                        rows.add(row.row(), keyed.with(Exposure.EXPOSURE, left).without(Exposure.PREMIUM));
                    }
                }));
    }
}
