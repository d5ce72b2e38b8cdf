package unitdesk.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import unitdesk.Fixtures;
import unitdesk.filing.Transmission;
import unitdesk.store.Listing;
import unitdesk.unit.ReportLevel;

/** An answer belongs to one filing. */
class AnswersTest extends BookTest {
    private String correct(String edits) {
        clerk.correct(id, 1);
        clerk.edit(edits);
        return send();
    }

    @Test
    void onlyTheSelectedFilingIsAccepted() {
        correct("r0.exposure=120000");
        correct("c0.part=35");
        clerk.select("1-1-E").accept();

        assertThat(clerk.lastTold()).isEqualTo("WC1 1-1-E is marked as accepted.");
        assertThat(statuses()).containsExactly("1-0 EXPORTED", "1-1-E ACCEPTED", "1-2-L EXPORTED");
    }

    @Test
    void aRejectionNamesWhatRestsOnItAndLosesNoWork() {
        correct("r0.exposure=120000");
        next(2);
        send();
        correct("c0.part=35");
        clerk.select("1-1-E").reject();

        assertThat(clerk.resting).containsExactly("WC1 1-2-L");
        assertThat(statuses()).containsExactly("1-0 EXPORTED", "1-1-E REJECTED", "2-0 EXPORTED", "1-2-L REJECTED");
        assertThat(clerk.desk.library().listings().map(Listing::label)).contains("Rejected 1-1");
        assertThat(clerk.plan().reports().get(0).effect())
                .isEqualTo("Payroll 100,000 to 120,000; standard premium 5,000 to 6,000; revises claim C0");
    }

    @Test
    void anAnswerKeepsItsReasonAndCanBeChangedAfterARestart() {
        correct("r0.exposure=120000");
        clerk.select("1-1-E").accept();
        clerk.restart();
        clerk.open(id, 1);
        clerk.select("1-1-E").reject();
        clerk.restart();
        clerk.open(id, 1);
        assertThat(clerk.opened().dossier().sent().get(1).reason()).isEqualTo("No such policy");

        clerk.select("1-1-E").accept();
        assertThat(statuses()).containsExactly("1-0 EXPORTED", "1-1-E ACCEPTED");
        assertThat(clerk.opened().dossier().drafts()).isEmpty();
    }

    @Test
    void aReportThatWasSentAgainCannotBeAcceptedTwice() {
        correct("r0.exposure=120000");
        clerk.select("1-1-E").reject();
        clerk.edit("c0.part=35");
        clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
        clerk.select("1-1-E").accept();

        assertThat(clerk.lastTold()).contains("has been sent again since");
        assertThat(statuses()).containsExactly("1-0 EXPORTED", "1-1-E REJECTED", "1-1-M EXPORTED");
    }

    @Test
    void aRejectedCorrectionOfLinkDataTakesTheLinkBackFromAnotherPolicy() {
        correct("policyNumber=WC2");
        clerk.add(Fixtures.edit(POLICY, "name=Other Works;fein=239999999"));
        send();
        clerk.open(id, 1);
        clerk.select("1-1-H").reject();

        assertThat(clerk.resting).containsExactly("WC1 1-0");
    }

    @Test
    void aFilingThatWasImportedByMistakeIsTakenOutAndOneOfOurOwnIsNot() {
        clerk.addToHistory(other.payroll(FEIN, 140_000));
        clerk.restart();
        clerk.open(id, 1);
        assertThat(clerk.select("1-0").canTakeOut()).isFalse();
        clerk.select("1-1-E").takeOut();

        assertThat(statuses()).containsExactly("1-0 EXPORTED");
        assertThat(records(correct("c0.part=35"))).isEqualTo("1-1 PC0 RC0");
    }

    @Test
    void aResubmissionBringsAgainWhatElseItsFileHad() {
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000");
        String stranger = clerk.add(Fixtures.edit(POLICY, "policyNumber=WC5;name=Other Works;fein=239999999"));
        String file = clerk.export(
                clerk.plan(Map.of(id, Set.of(ReportLevel.FIRST), stranger, Set.of(ReportLevel.FIRST))),
                Transmission.Type.STANDARD,
                "");
        bureau.receive(file);
        String version = SimulatedBureau.cut(file, 56, 63);
        clerk.select("1-0").reject();

        assertThat(bureau.receive(clerk.export(
                        clerk.plan().replacing(clerk.desk.library().book(), version),
                        Transmission.Type.RESUBMISSION,
                        version)))
                .isEmpty();
        assertThat(bureau.taken()).extracting(Object::toString).containsExactly("WC1 1-0", "WC1 1-1", "WC5 1-0");
    }

    @Test
    void anImportedResubmissionTakesThePlaceOfTheFileThatItNames() {
        String first = other.payroll(FEIN, 140_000);
        clerk.addToHistory(first);
        clerk.addToHistory(
                SimulatedBureau.put(other.payroll(FEIN, 150_000), 64, "R" + SimulatedBureau.cut(first, 56, 63)));

        assertThat(statuses()).containsExactly("1-0 EXPORTED", "1-1-E REJECTED", "1-1-E ACCEPTED");
        assertThat(clerk.opened().isDraft()).isFalse();
        assertThat(clerk.opened().worksheet().payroll()).hasToString("150,000");
    }
}
