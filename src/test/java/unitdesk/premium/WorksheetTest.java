package unitdesk.premium;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.REFERENCE;
import static unitdesk.Fixtures.unit;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.unit.Unit;

class WorksheetTest {
    private static PeriodSheet sheet(Unit unit) {
        return Worksheet.of(unit, REFERENCE.tables()).periods().get(0);
    }

    private static long amount(PeriodSheet sheet, int line) {
        return sheet.figure(line).value().orElseThrow().amount().longValueExact();
    }

    @Test
    void theGuidebooksShortRateCaseComesOutStepByStep() {
        PeriodSheet sheet = sheet(Fixtures.exampleUnit("short-rate"));
        assertThat(String.join("\n", sheet.line(59).explanation()))
                .contains(
                        "181 days",
                        "180,559 × 365 / 181 = 364,111",
                        "3,894 × 365 / 181 = 7,853",
                        "34,664",
                        "60%",
                        "20,798 - 17,190 = 3,608");
        assertThat(amount(sheet, 64)).isEqualTo(20_798);
    }

    /** Each figure was worked by hand from the guidebook's table. */
    @Test
    void everyLineFollowsItsOwnBase() {
        PeriodSheet sheet = sheet(unit("""
                r0.rate=10;r1.rate=0.02;p0.mod=1.2;+9807 - 0.01;+9848 minimum=150;+9664 - 0.1;+0930 premium=65;+0998 premium=100;+0994 premium=300;
                +0176 100000 1;+0982 10 20;+9108 2 50;+9807 - 0.02 nonRatable=true;+9848 minimum=100 nonRatable=true;+9889 - 0.1;+9890 - 0.05;
                +9880 - 0.1;+9046 - 0.1;+9846 - 0.05;+9874 - 0.1;+9721 - 0.1;+0277 - 0.1;+9663 - 0.2;+0032 premium=30;+0931 - 1.1;
                +0900 premium=200;+0990 minimum=8000;+0064 - 0.1;+9115 premium=40;+9740 - 0.02;+9741 - 0.01;+9757 - 0.5;+1212 7000"""));
        long[][] expected = {
            {5, 10_000},
            {7, 100},
            {9, 50},
            {11, -1_015},
            {13, 65},
            {14, 9_000},
            {16, 10_800},
            {23, 10_800},
            {27, 1_000},
            {30, 200},
            {31, 1_300},
            {33, 26},
            {35, 74},
            {36, 12_200},
            {38, 1_220},
            {40, -671},
            {42, -1_342},
            {44, -1_342},
            {46, -537},
            {48, -1_020},
            {50, -918},
            {51, 7_590},
            {53, 759},
            {55, -1_670},
            {57, 30},
            {59, 671},
            {61, 200},
            {63, 420},
            {64, 7_800},
            {65, 780},
            {66, 40},
            {67, 20},
            {68, 10},
            {69, 7_290},
            {71, 200},
            {72, 3_645},
            {73, 7_000}
        };
        for (long[] line : expected) {
            assertThat(amount(sheet, (int) line[0])).as("line %d", line[0]).isEqualTo(line[1]);
        }
        assertThat(sheet.lines())
                .hasSize(73)
                .allSatisfy(line -> assertThat(line.explanation()).isNotEmpty());
        assertThat(sheet.line(46).explanation()).containsExactly("9846: (12,200 + 1,220 - 1,342 - 1,342) × 0.05 = 537");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            +9885                                              | 23 | 6089
            +9886                                              | 23 | 6731
            +9884 - 0.5                                        | 23 | 6410
            p0.mod=0                                           | 23 | 6410
            r0.premium=7000                                    | 64 | 7000
            +9848 minimum=75                                   | 9  | 0
            +0994 2500 premium=900                             | 5  | 7310
            +0994 premium=900                                  | 14 | 5510
            +0913 1.04 100                                     | 5  | 6510
            +0063 graduation=1000:0.1                          | 65 | 541
            r0.exposure=1000;r0.rate=0.25;+9887 - 0.5          | 38 | -2
            """)
    void rowsEnterTheirLines(String edits, int line, long expected) {
        assertThat(amount(sheet(unit(edits)), line)).isEqualTo(expected);
    }

    @Test
    void aGraduatedDiscountTakesEachLayerAtItsOwnFactor() {
        Unit unit = unit("r0.exposure=3000000;r0.rate=10;+0063;r2.graduation=10000:0.091 200000:0.113");
        assertThat(sheet(unit).line(65).explanation())
                .containsExactly("0063: 190,000 × 0.091 + 100,000 × 0.113 = 28,590");
    }

    @Test
    void aMissingInputMakesItsLinesIncompleteAndNoOthers() {
        PeriodSheet sheet = sheet(unit("+9887"));
        assertThat(amount(sheet, 36)).isEqualTo(6_410);
        assertThat(sheet.figure(64)).isEqualTo(new Figure.Incomplete("the rate of 9887"));
        assertThat(sheet(unit("r0.exposure=1O0")).line(5).text()).isEqualTo("incomplete");
        assertThat(sheet(unit("p0.mod=x")).line(64).text()).isEqualTo("incomplete");
    }

    @Test
    void thePayrollTotalHoldsPayrollClassesAlone() {
        assertThat(sheet(unit("+7309 5000 1;+0176 900 1;+0913 2 100;+1212 777")).payroll())
                .hasToString("105,000");
    }

    @Property(seed = "3")
    void aClassPremiumIsRoundedHalfUp(
            @ForAll @IntRange(max = 99_999_999) int payroll, @ForAll @IntRange(max = 99_999) int mills) {
        PeriodSheet sheet = sheet(unit("r0.exposure=" + payroll + ";r0.rate=" + BigDecimal.valueOf(mills, 3)));
        assertThat(amount(sheet, 5)).isEqualTo(((long) payroll * mills + 50_000) / 100_000);
    }

    @Property(seed = "4")
    void theOrderOfRowsChangesNoLine(@ForAll long seed) {
        Unit unit = new RandomUnits(seed).unit();
        Unit shuffled = unit.changeRows(0, rows -> Collections.shuffle(rows, new Random(seed)));
        IntStream.rangeClosed(1, 73)
                .forEach(line -> assertThat(sheet(shuffled).figure(line))
                        .isEqualTo(sheet(unit).figure(line)));
    }
}
