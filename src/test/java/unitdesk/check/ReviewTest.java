package unitdesk.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import unitdesk.Fixtures;
import unitdesk.RandomUnits;
import unitdesk.filing.Baseline;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Unit;

class ReviewTest {
    private static final List<String> EDITS = List.of(
            "+claim",
            "-c0",
            "c0.paidMedical=999999",
            "c1.accidentDate=1/1/10",
            "c0.claimNumber=N1",
            "c1.nature=70",
            "c0.status=x",
            "c1.injuryType=06",
            "c0.class=0953",
            "effective=1/1/23",
            "state=DE",
            "state=PA",
            "name=Other",
            "+9985 1000 1",
            "r0.exposure=0",
            "c0.catastrophe=12",
            "c0.paidMedical=x",
            "c1.paidMedical=");

    @Property(seed = "8", tries = 200)
    void checkingAfterAChangeGivesWhatCheckingAfreshDoes(@ForAll long seed) {
        RandomUnits random = new RandomUnits(seed);
        Review review = Review.of(random.unit(), Fixtures.REFERENCE);
        for (int step = 0; step < 15; step++) {
            Unit unit = review.unit();
            while (unit.losses().size() < 2) {
                unit = random.withNewClaim(unit);
            }
            unit = Fixtures.edit(unit, EDITS.get(random.below(EDITS.size())));
            review = review.after(unit, Baseline.none(unit.level()), Fixtures.REFERENCE);
            assertThat(words(review)).isEqualTo(words(Review.of(unit, Fixtures.REFERENCE)));
            List<String> paid = unit.losses().stream()
                    .map(claim -> claim.entry(Claim.PAID_MEDICAL).text().replace(",", ""))
                    .toList();
            assertThat(review.lossSums().count()).isEqualTo(paid.size());
            assertThat(review.lossSums().sum(Claim.PAID_MEDICAL))
                    .isEqualTo(
                            paid.contains("x")
                                    ? Optional.empty()
                                    : Optional.of(Dollars.of(paid.stream()
                                            .mapToLong(text -> Long.parseLong("0" + text))
                                            .sum())));
        }
    }

    private static List<String> words(Review review) {
        return review.findings().stream()
                .map(finding -> finding.place().path() + " " + finding.severity() + " " + finding.message())
                .toList();
    }

    @Test
    void anOverriddenClassPremiumIsWhatLaterLinesMustFollow() {
        Unit unit = Fixtures.unit("r0.premium=46410;r1.premium=154");
        Unit overridden =
                Notes.put(unit, Review.of(unit, Fixtures.REFERENCE).findings().get(0), "As audited");
        assertThat(Review.of(overridden, Fixtures.REFERENCE).obstacles())
                .extracting(Finding::rule)
                .containsExactly(Rule.STATISTICAL_PREMIUM);
    }
}
