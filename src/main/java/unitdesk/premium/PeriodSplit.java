package unitdesk.premium;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import unitdesk.reference.CodeTables;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Period;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Splits the period that a day falls in. Each exposure and amount is divided by days, so the parts add up to the whole. */
public final class PeriodSplit {
    private final long daysBefore;
    private final long days;
    private final CodeTables tables;
    private final List<String> steps = new ArrayList<>();

    private PeriodSplit(long daysBefore, long days, CodeTables tables) {
        this.daysBefore = daysBefore;
        this.days = days;
        this.tables = tables;
    }

    /** The later part has the given mod, and keeps the rate effective date: rates follow the policy, not the mod. */
    public static Working at(Unit unit, LocalDate day, Optional<BigDecimal> mod, CodeTables tables) {
        List<LocalDate> bounds = bounds(unit);
        int index = IntStream.range(0, unit.periods().size())
                .filter(period -> day.isAfter(bounds.get(period)) && day.isBefore(bounds.get(period + 1)))
                .findFirst()
                .orElseThrow(() -> new BadInputException(
                        "The day must fall inside a period: after " + Shown.date(bounds.get(0)) + ", before "
                                + Shown.date(bounds.get(bounds.size() - 1)) + ", and not on a day that one begins."));
        PeriodSplit split = new PeriodSplit(
                ChronoUnit.DAYS.between(bounds.get(index), day),
                ChronoUnit.DAYS.between(bounds.get(index), bounds.get(index + 1)),
                tables);
        split.steps.add(Shown.count(split.daysBefore, "day") + " before and "
                + Shown.count(split.days - split.daysBefore, "day") + " from then on, of " + split.days);
        Period whole = unit.periods().get(index);
        List<List<Exposure>> parts = whole.exposures().stream()
                .filter(row -> !row.isBlank())
                .map(split::parts)
                .toList();
        Period later = whole.withExposures(
                        parts.stream().map(pair -> pair.get(1)).toList())
                .with(Period.MOD_EFFECTIVE, day)
                .without(Period.MOD);
        return new Working(
                split.steps,
                any -> unit.changePeriods(periods -> {
                    periods.set(
                            index,
                            whole.withExposures(
                                    parts.stream().map(pair -> pair.get(0)).toList()));
                    periods.add(
                            index + 1,
                            mod.map(factor -> later.with(Period.MOD, factor)).orElse(later));
                }));
    }

    /** The day that each period begins, and then the policy's end. */
    private static List<LocalDate> bounds(Unit unit) {
        Stream<Optional<LocalDate>> starts = unit.periods().stream().skip(1).map(Period::start);
        return Stream.concat(
                        Stream.concat(Stream.of(unit.header().get(Header.EFFECTIVE)), starts),
                        Stream.of(unit.header().get(Header.EXPIRATION)))
                .map(date -> date.orElseThrow(() -> new BadInputException(
                        "Key the policy's dates first, and each later period's mod effective date.")))
                .toList();
    }

    private List<Exposure> parts(Exposure keyed) {
        Row row = Row.of(0, keyed, tables);
        if (Stream.of(Exposure.EXPOSURE, Exposure.PREMIUM, Exposure.MINIMUM).anyMatch(keyed::isInvalid)) {
            throw new BadInputException("An amount of " + row.name() + " is not valid. Mend it first.");
        }
        Exposure first = keyed;
        Exposure second = keyed;
        if (row.exposure().isPresent()) {
            BigDecimal part = firstPart(row, row.exposure().get());
            first = first.with(Exposure.EXPOSURE, part);
            second = second.with(Exposure.EXPOSURE, row.exposure().get().subtract(part));
        }
        for (Field<Dollars> field : List.of(Exposure.PREMIUM, Exposure.MINIMUM)) {
            if (keyed.has(field)) {
                Dollars part = new Dollars(firstPart(row, keyed.require(field).amount()));
                first = first.with(field, part);
                second = second.with(field, keyed.require(field).minus(part));
            }
        }
        return List.of(first, second);
    }

    private BigDecimal firstPart(Row row, BigDecimal whole) {
        BigDecimal part = whole.multiply(BigDecimal.valueOf(daysBefore))
                .divide(BigDecimal.valueOf(days), whole.scale(), RoundingMode.HALF_UP);
        steps.add(row.name() + ": " + Shown.grouped(whole) + " × " + daysBefore + " / " + days + " = "
                + Shown.grouped(part) + ", which leaves " + Shown.grouped(whole.subtract(part)));
        return part;
    }

    /** The unit with a row that stands in one period spread over all of them, and its amounts divided by days. */
    @Internal
    public static Optional<Unit> prorated(Unit unit, int period, int index) {
        List<LocalDate> bounds;
        try {
            bounds = bounds(unit);
        } catch (BadInputException e) {
            return Optional.empty();
        }
        List<Dollars> days = IntStream.range(1, bounds.size())
                .mapToObj(at -> Dollars.of(ChronoUnit.DAYS.between(bounds.get(at - 1), bounds.get(at))))
                .toList();
        if (!days.stream().allMatch(Dollars::isPositive)) {
            return Optional.empty();
        }
        Exposure whole = unit.periods().get(period).exposures().get(index);
        Unit spread = unit;
        for (int other = 0; other < days.size(); other++) {
            Exposure part = whole;
            for (Field<Dollars> field : List.of(Exposure.PREMIUM, Exposure.MINIMUM)) {
                if (whole.get(field).isPresent()) {
                    part = part.with(
                            field,
                            WholePolicy.shares(whole.require(field), days).get(other));
                }
            }
            Exposure share = part;
            spread = spread.changeRows(
                    other, other == period ? rows -> rows.set(index, share) : rows -> rows.add(share));
        }
        return Optional.of(spread);
    }
}
