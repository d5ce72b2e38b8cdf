package unitdesk.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.Fixtures;
import unitdesk.check.Finding;
import unitdesk.check.Rule;
import unitdesk.filing.Development;
import unitdesk.filing.Reduction;
import unitdesk.filing.Transmission;
import unitdesk.ui.desk.FindingActions;
import unitdesk.ui.desk.UnitActions;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** What a later step must not make the editor forget. */
class SecondThoughtsTest {
    private static final Unit CONTRACTOR = Fixtures.exampleUnit("contractor");

    @TempDir
    Path folder;

    private static List<String> errors(Clerk clerk) {
        return clerk.opened().review().obstacles().stream()
                .map(Finding::message)
                .toList();
    }

    @Test
    void aConflictFollowsItsClaimToANewNumber() {
        try (Clerk clerk = new Clerk(folder)) {
            SimulatedBureau bureau = new SimulatedBureau();
            String id = clerk.add(CONTRACTOR);
            bureau.receive(clerk.export(clerk.plan(), Transmission.Type.STANDARD, ""));
            clerk.correct(id, 1);
            clerk.edit("c0.incurredMedical=25000");
            clerk.addToHistory(new OtherSystem(bureau)
                    .losses(
                            "231234567",
                            1,
                            List.of(OtherSystem.withMedical(
                                    bureau.claims("231234567", 1).get("C2300417"), 30_000))));
            clerk.type(Place.claim(0, Claim.NUMBER), "X9");
            clerk.restart();
            clerk.open(id, 1);
            assertThat(errors(clerk)).anyMatch(error -> error.contains("25,000 in this draft"));
        }
    }

    @Test
    void theSameInsuredUnderItsOldNumberIsAnErrorThatAReasonOverrides() {
        try (Clerk clerk = new Clerk(folder)) {
            String id = clerk.add(CONTRACTOR);
            clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
            clerk.correct(id, 1);
            clerk.type(Place.header(Header.POLICY_NUMBER), "WC1000020");
            clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
            clerk.add(CONTRACTOR);
            assertThat(errors(clerk)).singleElement().asString().contains("that policy is now WC1000020 PA 04/01/2023");
            new FindingActions(clerk.desk)
                    .note(clerk.opened().review().obstacles().get(0));
            assertThat(clerk.plan().isReady()).isTrue();
        }
    }

    @Test
    void aRecoveryWarnsOfAnUnvaluedLevelAndOfAReserveThatFalls() {
        try (Clerk clerk = new Clerk(folder)) {
            clerk.add(CONTRACTOR);
            clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
            clerk.filing().nextReport(new ReportLevel(2));
            // 41,150 incurred and 23,430 paid leave a reserve of 17,720. Of that, 30,000 leaves 11,150.
            assertThat(Reduction.ofRecovery(Dollars.of(30_000), Dollars.ZERO, Optional.empty())
                            .recovered(Development.all(clerk.opened().levels()).get(0), "03", false)
                            .cautions())
                    .anyMatch(words -> words.startsWith("The second report still has the amounts of the report before"))
                    .contains("At level 1 a paid amount stops at zero, so the reserve goes from 17,720 to 11,150.");
        }
    }

    @Test
    void netAmountsKeepTheirRecoveryWhenTheLowerDraftIsDeleted() {
        try (Clerk clerk = new Clerk(folder)) {
            String id = clerk.add(CONTRACTOR);
            clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
            clerk.filing().nextReport(new ReportLevel(2));
            clerk.edit("c0.incurredIndemnity=30000");
            clerk.filing()
                    .apply(
                            "Recovery",
                            Reduction.ofRecovery(Dollars.of(15_000), Dollars.ZERO, Optional.empty())
                                    .recovered(
                                            Development.all(clerk.opened().levels())
                                                    .get(0),
                                            "03",
                                            false));
            clerk.open(id, 1);
            new UnitActions(clerk.desk).deleteDraft();
            clerk.open(id, 2);
            Claim claim = clerk.opened().unit().losses().get(0);
            assertThat(claim.incurred()).contains(Dollars.of(37_750));
            assertThat(claim.require(Claim.RECOVERY)).isEqualTo("03");
            assertThat(claim.offsets()).hasSize(1);
            assertThat(clerk.opened().review().findings()).isNotEmpty();
        }
    }

    @Test
    void aHigherDraftsFixCarriesANewNumberUpAndDoesNotReverseIt() {
        try (Clerk clerk = new Clerk(folder)) {
            String id = twoLevels(clerk);
            clerk.correct(id, 1);
            clerk.type(Place.header(Header.POLICY_NUMBER), "WC1000020");
            clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
            clerk.correct(id, 2);
            new FindingActions(clerk.desk)
                    .fix(clerk.opened()
                            .review()
                            .only(finding -> finding.rule() == Rule.OTHER_LEVELS)
                            .findings()
                            .get(0));
            assertThat(clerk.opened().dossier().drafts().values())
                    .singleElement()
                    .matches(draft ->
                            draft.level().number() == 2 && draft.header().is(Header.POLICY_NUMBER, "WC1000020"));
        }
    }

    @Test
    void takingARejectionBackNamesWhatFellWithIt() {
        try (Clerk clerk = new Clerk(folder)) {
            twoLevels(clerk);
            clerk.select("1-0").reject();
            clerk.select("1-0").accept();
            assertThat(clerk.lastTold()).contains("WC1000002 2-0 fell with WC1000002 1-0");
        }
    }

    private static String twoLevels(Clerk clerk) {
        String id = clerk.add(CONTRACTOR);
        clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
        clerk.filing().nextReport(new ReportLevel(2));
        clerk.edit("c0.incurredIndemnity=30000");
        clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
        return id;
    }
}
