package unitdesk.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.Test;
import unitdesk.Fixtures;
import unitdesk.check.FilingReview;
import unitdesk.check.Finding;
import unitdesk.check.Rule;
import unitdesk.filing.Dossier;
import unitdesk.filing.History;
import unitdesk.filing.Transmission;
import unitdesk.store.Listing;
import unitdesk.ui.desk.UnitActions;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** Which policy a file or a draft is of, and what counts as filed. */
class AdmissionsTest extends BookTest {
    private static final Unit STRANGER =
            Fixtures.edit(POLICY, "name=Other Works;fein=239999999;r0.exposure=7000;-c1;-c0");

    private void correctToWc2() {
        clerk.correct(id, 1);
        clerk.edit("policyNumber=WC2");
        send();
    }

    @Test
    void linkDataThatWasCorrectedAwayIsFreeForTheRealPolicy() {
        correctToWc2();
        new UnitActions(clerk.desk).addDrafts("Open file", List.of(STRANGER));

        assertThat(clerk.opened().dossier().id()).isNotEqualTo(id);
        assertThat(findings()).isEmpty();
        assertThat(records(send())).isEqualTo("1-0");
        assertThat(bureau.claims(FEIN, 1)).containsOnlyKeys("C0", "C1");
    }

    @Test
    void anOldFileIsPlacedByTheOldLinkDataAndAStrangersIsNot() {
        String second = other.losses(FEIN, 2, List.of());
        bureau.receive(second);
        correctToWc2();
        clerk.addToHistory(new String(Fixtures.bytes(Fixtures.file(STRANGER)), StandardCharsets.UTF_8));
        assertThat(statuses()).hasSize(2);

        clerk.addToHistory(second);
        assertThat(statuses()).containsExactly("1-0 EXPORTED", "2-0 ACCEPTED", "1-1-H EXPORTED");
    }

    @Test
    void anotherInsuredUnderAFiledLinkIsKeptApartAndCannotGoOut() {
        new UnitActions(clerk.desk).addDrafts("Open file", List.of(STRANGER));

        assertThat(clerk.lastTold()).contains("another insured, Example Co");
        assertThat(findings()).isEqualTo("report-sequence");
        assertThat(clerk.plan().isReady()).isFalse();
        clerk.filing().join();
        assertThat(clerk.desk.library().get(id).drafts()).isEmpty();
    }

    @Test
    void aTestFileIsNotAddedToTheHistory() {
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000");
        clerk.addToHistory(clerk.export(clerk.plan(), Transmission.Type.TEST, ""));

        assertThat(clerk.lastTold()).contains("Nothing was added", "A test file files nothing");
        assertThat(statuses()).containsExactly("1-0 EXPORTED");
    }

    @Test
    void aCopyOfAnOldFileStartsFromWhatWasFiledSince() {
        filedElsewhere(other.payroll(FEIN, 140_000));
        new UnitActions(clerk.desk)
                .addDrafts(
                        "Copy to drafts",
                        intake -> List.of(intake.copy(
                                Fixtures.file(POLICY),
                                FilingReview.of(Fixtures.file(POLICY), History.NONE, Fixtures.REFERENCE)
                                        .read())));

        assertThat(clerk.lastTold()).contains("1-1-E corrected it since", "what the bureau holds now");
        assertThat(clerk.plan().reports().get(0).isUnchanged()).isTrue();
    }

    @Test
    void anOldUnitFileAsksBeforeItUndoesALaterCorrection() {
        filedElsewhere(other.payroll(FEIN, 140_000));
        new UnitActions(clerk.desk).addDrafts("Open file", List.of(Fixtures.edit(POLICY, "c0.part=35")));

        assertThat(clerk.lastTold()).contains("would undo it in 1 place");
        assertThat(findings()).isEqualTo("draft-conflict");
        fix(Rule.DRAFT_CONFLICT);
        assertThat(clerk.plan().reports().get(0).effect()).isEqualTo("Revises claim C0");
    }

    /** The first database kept no base, so such a draft may be stale already. */
    @Test
    void aDraftWithoutABaseAsksBeforeItUndoesALaterCorrection() {
        filedElsewhere(other.payroll(FEIN, 140_000));
        Dossier stale = clerk.desk.library().get(id).withDraft(Fixtures.edit(POLICY, "c0.part=35"));
        clerk.autosave.flush();
        clerk.autosave.save("old", store -> store.save(stale, Listing.of(stale, Fixtures.REFERENCE)));
        clerk.restart();

        assertThat(clerk.plan(Map.of(id, Set.of(ReportLevel.FIRST)))
                        .reports()
                        .get(0)
                        .obstacles())
                .extracting(Finding::rule)
                .containsExactly(Rule.DRAFT_CONFLICT);
    }

    @Test
    void filesThatComeInAnyOrderArePutInTheOrderSent() {
        String second = other.losses(FEIN, 2, List.of());
        bureau.receive(second);
        String correction = other.losses(
                FEIN, 1, List.of(OtherSystem.withWage(bureau.claims(FEIN, 1).get("C0"), 777)));
        clerk.addToHistory(correction);
        clerk.addToHistory(second);

        assertThat(statuses()).containsExactly("1-0 EXPORTED", "2-0 ACCEPTED", "1-1-L ACCEPTED");
    }

    @Test
    void redoAfterAnExportCannotMakeASecondCopyOfAPolicy() {
        Unit unit = Fixtures.edit(STRANGER, "policyNumber=WC5");
        String draft = clerk.add(unit);
        clerk.addToHistory(new String(Fixtures.bytes(Fixtures.file(unit)), StandardCharsets.UTF_8));
        clerk.desk.editor().undo();
        clerk.open(draft, 1);
        send();
        clerk.desk.editor().redo();

        assertThat(clerk.desk.library().listings().map(Listing::policyNumber)).containsExactlyInAnyOrder("WC1", "WC5");
    }

    @Test
    void nothingIsExportedThatTheDatabaseCannotRecord() {
        clerk.correct(id, 1);
        clerk.edit("r0.exposure=120000");
        AtomicBoolean failing = new AtomicBoolean(true);
        clerk.autosave.save("fault", store -> {
            if (failing.get()) {
                throw new UncheckedIOException(new IOException("No space left on device"));
            }
        });

        assertThat(clerk.export(clerk.plan(), Transmission.Type.STANDARD, "")).isEmpty();
        assertThat(clerk.lastTold()).contains("Nothing was exported", "cannot be recorded");
        assertThat(folder.toFile().list()).containsExactly("data");
        failing.set(false);
        clerk.restart();
        clerk.open(id, 1);
        assertThat(records(send())).isEqualTo("1-1");
    }
}
