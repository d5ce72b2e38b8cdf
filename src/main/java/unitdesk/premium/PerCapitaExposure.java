package unitdesk.premium;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Exposure;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;

/** The exposure of a class that is rated by the person. */
public final class PerCapitaExposure {
    private PerCapitaExposure() {}

    /** Persons times the part of a year that they were covered, which is first taken to two places. */
    public static Working of(Place row, BigDecimal persons, LocalDate from, LocalDate to) {
        long days = ChronoUnit.DAYS.between(from, to);
        if (days <= 0) {
            throw new BadInputException("The coverage must end after it begins.");
        }
        BigDecimal years =
                BigDecimal.valueOf(days).divide(BigDecimal.valueOf(ShortRate.DAYS_IN_A_YEAR), 2, RoundingMode.HALF_UP);
        BigDecimal exact = persons.multiply(years);
        BigDecimal exposure = exact.setScale(1, RoundingMode.HALF_UP);
        return new Working(
                List.of(
                        Shown.count(days, "day") + " / " + ShortRate.DAYS_IN_A_YEAR + " = " + years + " of a year",
                        persons + " × " + years + " = " + exact,
                        "To the nearest tenth, the exposure is " + exposure),
                unit -> unit.change(row, values -> values.with(Exposure.EXPOSURE, exposure)));
    }
}
