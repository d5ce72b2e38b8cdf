package unitdesk.filing;

import static org.assertj.core.api.Assertions.assertThat;
import static unitdesk.Fixtures.REFERENCE;
import static unitdesk.Fixtures.edit;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import unitdesk.Fixtures;
import unitdesk.check.Outgoing;
import unitdesk.check.Review;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Dollars;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** The guidebook's subrogated claim, which recovered 30,000 at a cost of 1,062. */
class ReductionTest {
    private static Dossier guidebook() {
        Dossier dossier = Dossier.create();
        Unit unit = Fixtures.unit("+claim");
        int[][] gross = {{43_712, 44_200}, {227_165, 105_601}, {239_143, 105_193}, {239_143, 110_212}};
        for (int level = 1; level <= 4; level++) {
            int[] amounts = gross[level - 1];
            unit = edit(
                    unit,
                    "level=" + level + ";c0.injuryType=09;c0.incurredIndemnity=" + amounts[0] + ";c0.incurredMedical="
                            + amounts[1]
                            + (level == 1
                                    ? ";c0.paidIndemnity=38777;c0.paidMedical=32270"
                                    : ";c0.paidIndemnity=" + amounts[0] + ";c0.paidMedical=" + amounts[1])
                            + ";c0.status=" + (level == 4 ? 1 : 0));
            dossier = dossier.withDraft(unit)
                    .exported(
                            Outgoing.of(unit, dossier.history(), REFERENCE)
                                    .filing()
                                    .orElseThrow(),
                            "out.txt",
                            Fixtures.TODAY);
        }
        return dossier;
    }

    private static Development claim(Dossier dossier) {
        return Development.of("C0", new FiledUnits(dossier, REFERENCE)).orElseThrow();
    }

    private static List<String> incurred(Proposal proposal) {
        return proposal.steps().stream()
                .map(step -> step.level().number() + ": "
                        + step.after().losses().get(0).require(Claim.INCURRED_INDEMNITY) + " / "
                        + step.after().losses().get(0).require(Claim.INCURRED_MEDICAL))
                .toList();
    }

    private static Reduction recovery(Optional<Dollars> indemnity) {
        return Reduction.ofRecovery(Dollars.of(30_000), Dollars.of(1_062), indemnity);
    }

    @Test
    void aKnownSplitComesOffEachLevelThatStandsAboveTheNetLoss() {
        Proposal proposal = recovery(Optional.of(Dollars.of(14_469))).recovered(claim(guidebook()), "03", false);
        assertThat(incurred(proposal))
                .containsExactly("2: 212,696 / 91,132", "3: 224,674 / 90,724", "4: 224,674 / 95,743");
        assertThat(proposal.steps())
                .extracting(step -> step.after().losses().get(0))
                .allMatch(
                        claim -> claim.is(Claim.RECOVERY, "03") && claim.paid().equals(claim.incurred()));
    }

    /** The guidebook misprints level 2's net loss of 303,828 as 304,288. */
    @Test
    void anUnknownSplitGoesByTheLatestLevelsShare() {
        assertThat(incurred(recovery(Optional.empty()).recovered(claim(guidebook()), "03", false)))
                .containsExactly("2: 206,603 / 97,225", "3: 214,471 / 100,927", "4: 217,884 / 102,533");
    }

    @Test
    void aSixthReportThatIsAlreadyNetWarnsUntilTheEarlierLevelsAreCorrected() {
        Dossier dossier = guidebook();
        Unit sixth = edit(
                new FiledUnits(dossier, REFERENCE).rolledForwardTo(new ReportLevel(6)),
                "c0.recovery=03;c0.incurredIndemnity=224674;c0.paidIndemnity=224674;c0.incurredMedical=95743;c0.paidMedical=95743");
        Review review = Outgoing.of(sixth, dossier.history(), REFERENCE).review();
        assertThat(Fixtures.ids(review)).isEqualTo("recovery-changed subrogation-prior-levels");
        assertThat(review.findings().get(0).message()).contains("320,417", "level 2, 3 and 4");
        Proposal proposal =
                recovery(Optional.of(Dollars.of(14_469))).recovered(claim(dossier.withDraft(sixth)), "03", true);
        assertThat(incurred(proposal))
                .containsExactly("2: 212,696 / 91,132", "3: 224,674 / 90,724", "4: 224,674 / 95,743");
        History history = dossier.history();
        for (Proposal.Step step : proposal.steps()) {
            history = history.with(
                    Outgoing.of(step.after(), history, REFERENCE).filing().orElseThrow());
        }
        assertThat(Fixtures.ids(Outgoing.of(sixth, history, REFERENCE).review()))
                .isEmpty();
    }

    @Test
    void expensesAboveTheRecoveryLeaveTheAmountsAlone() {
        assertThat(incurred(Reduction.ofRecovery(Dollars.of(100), Dollars.of(200), Optional.empty())
                        .recovered(claim(guidebook()), "03", false)))
                .containsExactly("4: 239,143 / 110,212");
    }

    @Test
    void fraudReducesEveryLevelAndStopsAtZero() {
        Proposal proposal =
                new Reduction(Dollars.of(50_000), Optional.of(Dollars.of(50_000))).partlyFraudulent(claim(guidebook()));
        assertThat(incurred(proposal))
                .containsExactly(
                        "1: 0 / 44,200", "2: 177,165 / 105,601", "3: 189,143 / 105,193", "4: 189,143 / 110,212");
        assertThat(proposal.cautions()).singleElement().asString().contains("level 1", "stops at zero");
        assertThat(proposal.steps())
                .allMatch(step -> step.after().losses().get(0).is(Claim.FRAUD, "01"));
    }

    @Test
    void aNewClassIsDraftedAtEveryLevel() {
        assertThat(claim(guidebook()).reclassed(new ClassCode("0661")).steps())
                .hasSize(4)
                .allSatisfy(step -> assertThat(step.changes()).containsExactly("Claim C0: Class 0608 → 0661"));
    }

    @Test
    void theNextReportGoesOnFromACorrectionThatIsStillADraft() {
        Unit filed = Fixtures.unit("+claim");
        Unit corrected = edit(filed, "r0.exposure=120000;c0.recovery=03;c0.incurredIndemnity=600");
        Dossier dossier = Dossier.create()
                .withDraft(filed)
                .exported(Fixtures.file(filed), "out.txt", Fixtures.TODAY)
                .withDraft(corrected);
        ReportLevel second = new ReportLevel(2);

        Unit next = new FiledUnits(dossier, REFERENCE).rolledForwardTo(second);

        assertThat(next).isEqualTo(edit(corrected, "level=2"));
        assertThat(Fixtures.ids(Review.of(next, Baseline.of(dossier.withDraft(next), second, REFERENCE), REFERENCE)))
                .doesNotContain("report-sequence");
    }

    private static Development twoLevels(String first, String second) {
        Unit unit = Fixtures.unit("+claim;" + first);
        return claim(Dossier.create()
                .withDraft(unit)
                .exported(Fixtures.file(unit), "out.txt", Fixtures.TODAY)
                .withDraft(edit(unit, "level=2;" + second)));
    }

    /** Level 1 is 10% indemnity and level 2 is 75%. By the latter's share, level 1's indemnity would rise to 67,500. */
    @Test
    void fraudComesOffEachLevelByItsOwnShareAndPaidFallsWithIncurred() {
        Proposal proposal = new Reduction(Dollars.of(10_000), Optional.empty())
                .partlyFraudulent(twoLevels(
                        "c0.incurredIndemnity=10000;c0.incurredMedical=90000;c0.paidIndemnity=8000;c0.paidMedical=80000",
                        "c0.incurredIndemnity=300000;c0.incurredMedical=100000"));

        assertThat(incurred(proposal)).containsExactly("1: 9,000 / 81,000", "2: 292,500 / 97,500");
        assertThat(proposal.steps().get(0).changes())
                .contains("Claim C0: Paid indemnity 8,000 → 7,000", "Claim C0: Paid medical 80,000 → 71,000");
    }

    @Property(seed = "12", tries = 300)
    void noPartEverRisesAndTheWholeAmountComesOff(@ForAll long seed) {
        Random random = new Random(seed);
        int[] gross = random.ints(4, 0, 100_000).toArray();
        int amount = 1 + random.nextInt(150_000);
        Development claim = twoLevels(
                "c0.incurredIndemnity=" + gross[0] + ";c0.incurredMedical=" + gross[1],
                "c0.incurredIndemnity=" + gross[2] + ";c0.incurredMedical=" + gross[3]);
        Reduction reduction = new Reduction(Dollars.of(amount), Optional.empty());

        for (Proposal.Step step : (random.nextBoolean()
                        ? reduction.recovered(claim, "03", false)
                        : reduction.partlyFraudulent(claim))
                .steps()) {
            int at = 2 * (step.level().number() - 1);
            int indemnity = step.after()
                    .losses()
                    .get(0)
                    .require(Claim.INCURRED_INDEMNITY)
                    .amount()
                    .intValue();
            int medical = step.after()
                    .losses()
                    .get(0)
                    .require(Claim.INCURRED_MEDICAL)
                    .amount()
                    .intValue();
            assertThat(indemnity).isBetween(0, gross[at]);
            assertThat(medical).isBetween(0, gross[at + 1]);
            assertThat(indemnity + medical).isEqualTo(Math.max(0, gross[at] + gross[at + 1] - amount));
        }
    }
}
