package unitdesk.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.Fixtures;
import unitdesk.check.FilingReview;
import unitdesk.check.Finding;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Sent;
import unitdesk.filing.Transmission;
import unitdesk.premium.Lines;
import unitdesk.premium.Worksheet;
import unitdesk.ui.desk.FileNumbers;
import unitdesk.ui.desk.UnitActions;
import unitdesk.unit.Dollars;
import unitdesk.unit.Unit;

/** A file that this database did not write, or no longer remembers writing. */
class FilesFromElsewhereTest {
    private static final Unit CONTRACTOR = Fixtures.exampleUnit("contractor");

    @TempDir
    Path folder;

    private String exported() {
        try (Clerk other = new Clerk(folder.resolve("other"))) {
            other.add(CONTRACTOR);
            return other.export(other.plan(), Transmission.Type.STANDARD, "");
        }
    }

    private static void copy(Clerk clerk, String file) {
        Filing filing = clerk.read(file).filings().get(0);
        new UnitActions(clerk.desk)
                .addDrafts(
                        "Copy to drafts",
                        intake -> List.of(intake.copy(
                                filing,
                                FilingReview.of(filing, History.NONE, Fixtures.REFERENCE)
                                        .read())));
    }

    @Test
    void theAssessmentOfACopyFollowsItsPayroll() {
        try (Clerk clerk = new Clerk(folder)) {
            copy(clerk, exported());
            assertThat(clerk.opened().unit().controlTotals().isBlank()).isTrue();
            clerk.edit("r0.exposure=1842300");
            // The contractor's own unit has the factor, which no record holds.
            Unit keyed = Fixtures.edit(CONTRACTOR, "r0.exposure=1842300");
            assertThat(clerk.opened().worksheet().total(Lines.ASSESSMENT).value())
                    .isEqualTo(Worksheet.of(keyed, Fixtures.REFERENCE.tables())
                            .total(Lines.ASSESSMENT)
                            .value())
                    .isNotEqualTo(Optional.of(Dollars.of(1_392)));
        }
    }

    @Test
    void aCopyOfADamagedReportKeepsTheTotalsThatItDoesNotMeet() {
        try (Clerk clerk = new Clerk(folder)) {
            copy(clerk, exported().replaceFirst("000018400", "000081400"));
            assertThat(clerk.lastTold()).contains("does not add up in the file: Incurred");
            assertThat(clerk.opened().review().obstacles())
                    .extracting(Finding::message)
                    .singleElement()
                    .asString()
                    .contains("63,000 too much");
        }
    }

    @Test
    void aDraftGivesWayToTheFileThatItWentOutIn() {
        String file = exported();
        try (Clerk clerk = new Clerk(folder)) {
            String id = clerk.add(CONTRACTOR);
            clerk.addToHistory(file);
            assertThat(clerk.lastTold()).contains("1 draft with the very same records now awaits an answer.");
            assertThat(clerk.desk.library().listings()).hasSize(1);
            assertThat(clerk.desk.library().get(id).drafts()).isEmpty();
            assertThat(clerk.desk.library().get(id).sent())
                    .extracting(Sent::status)
                    .containsExactly(Sent.Status.EXPORTED);
            clerk.restart();
            // The other desk's file was the second of the day.
            assertThat(new FileNumbers(clerk.desk.settings(), clerk.desk.library()).next())
                    .isEqualTo(3);
        }
    }

    @Test
    void aDraftThatDiffersFromTheFileStays() {
        String file = exported();
        try (Clerk clerk = new Clerk(folder)) {
            String id = clerk.add(Fixtures.edit(CONTRACTOR, "c0.incurredMedical=25000"));
            clerk.addToHistory(file);
            assertThat(clerk.desk.library().get(id).drafts()).hasSize(1);
            assertThat(clerk.desk.library().listings()).hasSize(2);
        }
    }
}
