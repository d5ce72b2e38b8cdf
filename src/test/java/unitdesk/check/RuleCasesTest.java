package unitdesk.check;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.PARSER;
import static unitdesk.Fixtures.REFERENCE;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import unitdesk.Fixtures;
import unitdesk.exchange.Contents;
import unitdesk.premium.RatingEffect;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Claim;
import unitdesk.unit.Period;
import unitdesk.unit.Unit;

/** Whole units that each break one of the bureau's rules, or come near to it. */
class RuleCasesTest {
    private static List<Review> reviews(String name) {
        return Contents.read(Path.of("src/test/resources/rules", name + ".json"), PARSER).units().stream()
                .map(unit -> Review.of(unit, REFERENCE))
                .toList();
    }

    /** The units of a file are set apart by commas. None has a FEIN, and some have much premium and no claim. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            split-discount               | ,
            split-discount-keyed         | ''
            split-minimum                | ,
            rate-change-split            | ''
            not-prorated                 | split-proration split-proration
            split1-rate-date             | rate-effective-date
            loading-payroll              | loading-base,loading-base
            merit-factor                 | statistical-premium
            waiver-columns               | invalid-value
            zero-payroll                 | no-exposure,no-exposure:warning
            usl-rate                     | federal-class
            two-limits                   | exclusive-codes:warning,duplicate-exposure:warning
            volunteer-fire-no-population | unusual-value
            pt-lump-sum                  | permanent-total-settled,permanent-total-settled
            noncompensable-medical       | non-compensable
            one-accident                 | same-day-claims,catastrophe:warning
            catastrophe-numbers          | catastrophe:warning catastrophe:warning,covid-coding
            full-fraud                   | fraud-code
            """)
    void eachUnitHasItsFinding(String name, String expected) {
        assertThat(reviews(name).stream()
                        .map(review -> Fixtures.ids(review.only(finding ->
                                finding.rule() != Rule.MISSING_DETAIL && finding.rule() != Rule.PREMIUM_NO_LOSS)))
                        .collect(Collectors.joining(",")))
                .isEqualTo(expected);
    }

    private static List<String> line(Unit unit, int line) {
        return Worksheet.of(unit, REFERENCE.tables()).periods().stream()
                .map(period -> period.figure(line).toString())
                .toList();
    }

    @Test
    void theDiscountAndTheMinimumBelongToTheWholePolicy() {
        assertThat(reviews("split-discount"))
                .extracting(review -> line(review.unit(), 65))
                .containsExactly(List.of("910"), List.of("455", "455"));
        assertThat(reviews("split-minimum"))
                .extracting(review -> review.worksheet().total(64).toString())
                .containsExactly("1,200", "1,200");
    }

    /** Three periods with 100 of premium each: 700 is shared by the minimums, and 10% of 100 by thirds. */
    @Test
    void theLastPartTakesTheRounding() {
        Function<String, Unit> thirds = row ->
                Fixtures.unit("r0.exposure=10000;r0.rate=1;" + row + (";+period;+0608 10000 1;" + row).repeat(2));
        assertThat(line(Fixtures.edit(thirds.apply("+0990 minimum=333"), "r1.minimum=334"), 63))
                .containsExactly("233", "233", "234");
        assertThat(line(thirds.apply("+0063 graduation=200:0.1"), 65)).containsExactly("3", "3", "4");
        assertThat(line(thirds.apply("+9807 - 0.1;+9848 minimum=20"), 9)).containsExactly("10", "10", "10");
    }

    /** Each half of the term has 183 days. */
    @Test
    void theFixesShareTheExpenseConstantByDaysAndRestoreThePolicysDate() {
        Review review = reviews("not-prorated").get(0);
        for (int round = 0; round < 2; round++) {
            review = Review.of(fixed(review, Rule.SPLIT_PRORATION), REFERENCE);
        }
        assertThat(line(review.unit(), 61)).containsExactly("80", "80");
        assertThat(line(review.unit(), 65)).containsExactly("457", "505");
        Unit dated = fixed(reviews("split1-rate-date").get(0), Rule.RATE_EFFECTIVE_DATE);
        assertThat(dated.periods().get(1).date(Period.RATE_EFFECTIVE, dated.header()))
                .contains(LocalDate.of(2021, 12, 1));
    }

    private static Unit fixed(Review review, Rule rule) {
        Finding finding = review.only(one -> one.rule() == rule).findings().get(0);
        return ((Fix.Edit) finding.fix().orElseThrow()).change().apply(review.unit());
    }

    @Test
    void aFullyFraudulentClaimIsLeftOutOfRatingAndAPartlyFraudulentOneIsNot() {
        Claim claim = reviews("full-fraud").get(0).unit().losses().get(0);
        Claim partly = claim.with(Claim.FRAUD, Claim.PARTLY_FRAUDULENT);
        assertThat(RatingEffect.of(claim, List.of(), REFERENCE.tables()).outOfExperience())
                .contains("fraudulent");
        assertThat(RatingEffect.of(partly, List.of(claim), REFERENCE.tables()).outOfMerit())
                .contains("fraudulent on another report");
        assertThat(RatingEffect.of(partly, List.of(), REFERENCE.tables()).outOfExperience())
                .isEmpty();
    }
}
