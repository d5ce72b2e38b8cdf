package unitdesk.premium;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.REFERENCE;
import static unitdesk.Fixtures.edit;
import static unitdesk.Fixtures.unit;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Period;
import unitdesk.unit.Place;
import unitdesk.unit.Unit;

class HelpersTest {
    private static final Place FIRST_ROW = Place.exposure(0, 0, Exposure.EXPOSURE);

    @Test
    void cancellingShortRateGivesTheGuidebooksPolicy() {
        Unit cancelled = Fixtures.exampleUnit("short-rate");
        Unit whole = edit(cancelled, "expiration=2023-01-01;cancelledMidTerm=;-r3");
        Working working = ShortRateCancellation.of(whole, LocalDate.of(2022, 7, 1), REFERENCE.tables());
        assertThat(String.join("\n", working.steps())).contains("364,111", "7,853", "34,664", "20,798", "= 3,608");
        assertThat(working.change().apply(whole)).isEqualTo(cancelled);
    }

    /** The guidebook's 188 days, and its employee who was covered for four months. */
    @ParameterizedTest
    @CsvSource({"2, 2022-10-15, 1.0", "1, 2022-10-15, 0.5", "1, 2022-08-10, 0.3", "1, 2023-04-10, 1.0"})
    void perCapitaExposureIsProRated(BigDecimal persons, LocalDate to, BigDecimal exposure) {
        Unit unit = PerCapitaExposure.of(FIRST_ROW, persons, LocalDate.of(2022, 4, 10), to)
                .change()
                .apply(unit("r0.class=0909"));
        assertThat(unit.at(FIRST_ROW).get(Exposure.EXPOSURE)).contains(exposure);
    }

    @Test
    void theLongshoreRateIsTheGuidebooksAndItsPayrollGetsItsOwnRow() {
        Unit example = Fixtures.exampleUnit("longshore-per-capita");
        Unit joined = edit(example, "r0.exposure=498000;-r1");
        assertThat(LongshoreRate.of(
                                joined,
                                FIRST_ROW,
                                new BigDecimal("4.32"),
                                new BigDecimal("1.730"),
                                new BigDecimal("88000"))
                        .change()
                        .apply(joined))
                .isEqualTo(example);
    }

    @Test
    void aSplitGoesByDaysAndKeepsThePolicysRateDate() {
        Unit unit = unit("effective=2021-12-01;expiration=2022-12-01;r0.exposure=365000;+0900 premium=160;p0.mod=1.57");
        Period later = PeriodSplit.at(unit, LocalDate.of(2022, 8, 31), Optional.empty(), REFERENCE.tables())
                .change()
                .apply(unit)
                .periods()
                .get(1);
        assertThat(later.exposures().get(0).get(Exposure.EXPOSURE)).contains(new BigDecimal("92000"));
        assertThat(later.exposures().get(2).get(Exposure.PREMIUM)).contains(Dollars.of(40));
        assertThat(later.values()).hasToString("{modEffective=2022-08-31}");
    }

    @Property(seed = "8")
    void splitPartsAlwaysAddUpToTheWhole(@ForAll long seed) {
        RandomUnits random = new RandomUnits(seed);
        Unit unit = random.unit();
        Unit split = unit;
        for (int days : new int[] {1 + random.below(99), 101 + random.below(18)}) {
            split = PeriodSplit.at(
                            split,
                            unit.header().require(Header.EFFECTIVE).plusDays(days),
                            Optional.empty(),
                            REFERENCE.tables())
                    .change()
                    .apply(split);
        }
        assertThat(split.periods()).hasSize(unit.periods().size() + 2);
        assertThat(sums(split)).isEqualTo(sums(unit));
    }

    private static Map<String, BigDecimal> sums(Unit unit) {
        Map<String, BigDecimal> sums = new TreeMap<>();
        unit.periods().stream()
                .flatMap(period -> period.exposures().stream())
                .forEach(row -> Stream.of(Exposure.EXPOSURE, Exposure.PREMIUM, Exposure.MINIMUM)
                        .filter(row::has)
                        .forEach(field -> sums.merge(
                                row.require(Exposure.CLASS) + " " + field,
                                new BigDecimal(row.entry(field).text()),
                                BigDecimal::add)));
        return sums;
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            c0.catastrophe=1        |                          |
            c0.catastrophe=87       |                          |
            c0.catastrophe=12       | catastrophe 12, COVID-19 | catastrophe 12, COVID-19
            c0.settlement=05        | non-compensable          | non-compensable
            c0.incurredIndemnity=0  |                          | no indemnity
            """)
    void someClaimsAreLeftOutOfRating(String edits, String experience, String merit) {
        assertThat(RatingEffect.of(unit("+claim;" + edits).losses().get(0), List.of(), REFERENCE.tables()))
                .isEqualTo(new RatingEffect(Optional.ofNullable(experience), Optional.ofNullable(merit)));
    }

    @Test
    void payrollThatLeavesTheLongshoreActGoesBackToTheStatesRate() {
        Unit federal = unit("r0.class=0415;r0.rate=7.47;r0.coverage=02");
        assertThat(LongshoreRate.of(
                                federal,
                                FIRST_ROW,
                                new BigDecimal("4.32"),
                                new BigDecimal("1.730"),
                                new BigDecimal("60000"))
                        .change()
                        .apply(federal)
                        .periods()
                        .get(0)
                        .exposures()
                        .subList(0, 2))
                .extracting(row -> row.require(Exposure.EXPOSURE) + " " + row.require(Exposure.RATE) + " "
                        + row.get(Exposure.COVERAGE).orElse("-"))
                .containsExactly("40000 4.32 -", "60000 7.47 02");
    }
}
