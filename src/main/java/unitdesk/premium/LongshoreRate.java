package unitdesk.premium;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Exposure;
import unitdesk.unit.Internal;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** The rate of a state-act class for work under the USL&amp;HW act. */
public final class LongshoreRate {
    private LongshoreRate() {}

    /** Raises a non-F class's rate for the payroll under the USL&amp;HW act. A part of a row's payroll gets its own row. */
    public static Working of(Unit unit, Place row, BigDecimal stateRate, BigDecimal factor, BigDecimal payroll) {
        return of(unit, row, stateRate, factor, payroll, 2);
    }

    /** Raises the rate, and rounds it to the number of decimals that the carrier keeps. */
    @Internal
    public static Working of(
            Unit unit, Place row, BigDecimal stateRate, BigDecimal factor, BigDecimal payroll, int decimals) {
        Exposure keyed = new Exposure(unit.at(row));
        BigDecimal left = keyed.get(Exposure.EXPOSURE).orElse(payroll).subtract(payroll);
        if (left.signum() < 0) {
            throw new BadInputException(
                    "The row has a payroll of only " + Shown.grouped(keyed.require(Exposure.EXPOSURE)) + ".");
        }
        BigDecimal rate = stateRate.multiply(factor).setScale(decimals, RoundingMode.HALF_UP);
        Exposure federal = keyed.with(Exposure.EXPOSURE, payroll)
                .with(Exposure.RATE, rate)
                .with(Exposure.COVERAGE, Exposure.LONGSHORE)
                .without(Exposure.PREMIUM);
        Exposure stateAct = (keyed.is(Exposure.COVERAGE, Exposure.LONGSHORE)
                        ? keyed.without(Exposure.COVERAGE).with(Exposure.RATE, stateRate)
                        : keyed)
                .with(Exposure.EXPOSURE, left)
                .without(Exposure.PREMIUM);
        return new Working(
                List.of(
                        stateRate + " × " + factor + " = " + rate
                                + (decimals == 2 ? ", to the cent" : ", to " + decimals + " decimals"),
                        Shown.grouped(payroll) + " is reported at that rate, with coverage 02"
                                + (left.signum() > 0 ? "; " + Shown.grouped(left) + " stays under the state act" : "")),
                any -> unit.changeRows(row.period(), rows -> {
                    rows.set(row.row(), federal);
                    if (left.signum() > 0) {
                        rows.add(row.row(), stateAct);
                    }
                }));
    }
}
