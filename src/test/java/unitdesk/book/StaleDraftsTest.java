package unitdesk.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import unitdesk.check.Rule;
import unitdesk.filing.Transmission;
import unitdesk.store.DraftVersion;
import unitdesk.ui.desk.FindingActions;
import unitdesk.ui.desk.UnitActions;
import unitdesk.unit.Claim;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;

/** A draft follows the history that moves beneath it. */
class StaleDraftsTest extends BookTest {
    @Test
    void aClosedClaimAddedBelowJoinsTheSubsequentReportThatWasBegun() {
        next(2);
        clerk.edit("c0.incurredMedical=900");
        clerk.correct(id, 1);
        clerk.edit("+claim" + CLOSED.replace("c1", "c2").replace("07-01", "08-01"));
        assertThat(records(clerk.export(
                        clerk.plan(Map.of(id, Set.of(ReportLevel.FIRST))), Transmission.Type.STANDARD, "")))
                .isEqualTo("1-1 RC2");
        clerk.restart();
        clerk.open(id, 2);

        assertThat(findings()).isEmpty();
        assertThat(records(clerk.export(clerk.plan(), Transmission.Type.STANDARD, "")))
                .isEqualTo("2-0 PC0 RC0");
    }

    @Test
    void aLaterDraftCannotGoWithoutTheLowerOneThatItGoesOnFrom() {
        next(2);
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000");
        Map<String, Set<ReportLevel>> second = Map.of(id, Set.of(new ReportLevel(2)));
        assertThat(clerk.plan(second).isReady()).isTrue();

        clerk.edit("c0.part=35");
        assertThat(clerk.plan(second).reports().get(0).refusal().orElseThrow()).contains("draft at level 1");
    }

    @Test
    void aCorrectionKeepsWhatAnotherSystemFiledAfterItWasBegun() {
        clerk.correct(id, 1);
        clerk.edit("c0.part=35");
        clerk.restart();
        filedElsewhere(other.payroll(FEIN, 140_000));
        filedElsewhere(other.losses(
                FEIN, 1, List.of(OtherSystem.withWage(bureau.claims(FEIN, 1).get("C0"), 777))));

        assertThat(records(send())).isEqualTo("1-3 PC0 RC0");
        assertThat(SimulatedBureau.figure(bureau.exposures(FEIN).get(0), 67, 76))
                .isEqualTo(140_000);
        assertThat(bureau.claims(FEIN, 1).get("C0"))
                .satisfies(record -> assertThat(
                                SimulatedBureau.cut(record, 74, 78) + SimulatedBureau.cut(record, 144, 145))
                        .isEqualTo("0077735"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aTrueConflictStopsTheExportUntilOneSideIsChosen(boolean mine) {
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000;c0.part=35");
        filedElsewhere(other.payroll(FEIN, 140_000));
        clerk.restart();
        clerk.open(id, 1);

        assertThat(finding(Rule.DRAFT_CONFLICT).message()).contains("120,000 in this draft", "from 100,000 to 140,000");
        assertThat(clerk.plan().isReady()).isFalse();
        if (mine) {
            new FindingActions(clerk.desk).note(finding(Rule.DRAFT_CONFLICT));
        } else {
            fix(Rule.DRAFT_CONFLICT);
        }
        send();
        assertThat(SimulatedBureau.figure(bureau.exposures(FEIN).get(0), 67, 76))
                .isEqualTo(mine ? 120_000 : 140_000);
    }

    @Test
    void aConflictGoesWithTheFilingThatMadeIt() {
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000");
        filedElsewhere(other.payroll(FEIN, 140_000));
        clerk.select("1-1-E").takeOut();

        assertThat(findings()).isEmpty();
        assertThat(clerk.plan().reports().get(0).effect())
                .isEqualTo("Payroll 100,000 to 120,000; standard premium 5,000 to 6,000");
    }

    @Test
    void anOpenClaimThatIsRenumberedBelowIsRenumberedAboveAndCountsOnce() {
        next(2);
        send();
        clerk.correct(id, 1);
        clerk.type(Place.claim(0, Claim.NUMBER), "K9");
        assertThat(finding(Rule.OTHER_LEVELS).message())
                .isEqualTo("Claim number is K9 here, and C0 at level 2. It has to be the same at every level.");
        assertThat(records(send())).isEqualTo("1-1 PC0 RK9");

        clerk.correct(id, 2);
        assertThat(clerk.opened().unit().claimsByNumber()).containsOnlyKeys("C0", "C1");
        fix(Rule.OTHER_LEVELS);
        assertThat(records(send())).isEqualTo("2-1 PC0 RK9");
        next(3);
        assertThat(records(send())).isEqualTo("3-0 PK9 RK9");
    }

    @Test
    void aClosedClaimThatALaterLevelReportsTooIsRenumberedAtBoth() {
        next(2);
        clerk.edit("c1.paidAlae=5;c1.incurredAlae=5");
        send();
        clerk.correct(id, 1);
        clerk.type(Place.claim(1, Claim.NUMBER), "K9");
        fix(Rule.OTHER_LEVELS);

        assertThat(records(send())).isEqualTo("1-1 PC1 RK9 2-1 PK9 PC1 RK9");
        assertThat(bureau.claims(FEIN, 2)).containsOnlyKeys("C0", "K9");
    }

    @Test
    void anOpenClaimThatIsAddedBelowGetsARecordAbove() {
        next(2);
        send();
        clerk.correct(id, 1);
        clerk.edit("+claim;c2.accidentDate=2023-09-01");
        assertThat(findings()).isEqualTo("other-levels");
        clerk.filing().proposeSameChange();

        assertThat(findings()).isEmpty();
        assertThat(records(send())).isEqualTo("1-1 RC2 2-1 RC2");
    }

    @Test
    void aSubsequentReportCannotChangeLinkDataAlone() {
        next(2);
        clerk.edit("policyNumber=WC2;c0.incurredMedical=900");
        assertThat(findings()).isEqualTo("other-levels report-sequence");
        fix(Rule.OTHER_LEVELS);

        assertThat(records(send())).isEqualTo("1-1 2-0 PC0 RC0");
        assertThat(bureau.last(FEIN, 2).policyNumber()).isEqualTo("WC2");
    }

    @Test
    void anOpenClaimOfANextReportHasToBeValuedOrConfirmedEachYear() {
        next(2);
        assertThat(findings()).isEqualTo("claim-not-valued");
        fix(Rule.CLAIM_NOT_VALUED);
        assertThat(findings()).isEmpty();
        send();
        next(3);
        assertThat(findings()).isEqualTo("claim-not-valued");
        clerk.edit("c0.paidMedical=10");
        assertThat(findings()).isEmpty();
    }

    @Test
    void aDeletedCorrectionIsAmongTheDeletedDraftsAndAnExportedOneIsNot() {
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000");
        send();
        assertThat(clerk.autosave.<List<DraftVersion>>read(
                        store -> store.versions().deleted()))
                .isEmpty();

        clerk.correct(id, 1);
        clerk.autosave.flush();
        new UnitActions(clerk.desk).deleteDraft();
        clerk.autosave.flush();
        assertThat(clerk.autosave.<List<DraftVersion>>read(
                        store -> store.versions().deleted()))
                .extracting(DraftVersion::title)
                .containsExactly("WC1 Example Co");
    }

    @Test
    void theEffectIsSaidInWordsAndFigures() {
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000;-c1;address=1 Main St");

        assertThat(clerk.plan().reports().get(0).effect())
                .isEqualTo(
                        "Address none to 1 Main St; payroll 100,000 to 120,000; standard premium 5,000 to 6,000; takes out claim C1; incurred 3,000 to 1,500");
    }
}
