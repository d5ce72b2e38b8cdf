package unitdesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A month of three policies, whose list, audit and loss run come a second time with changes. */
class RevisedSheetsTest extends WindowTest {
    private static final String POLICIES = """
            Carrier,Policy,State,Effective,Insured,FEIN,Mod
            12345,WC1,PA,06/01/2025,Example Paving,231000001,0.95
            12345,WC2,PA,06/01/2025,Example Masonry,231000002,0.95
            """;
    private static final String AUDIT = """
            Policy,Class,Payroll,Rate
            WC1,608,102000,6.41
            WC2,608,90000,6.41
            """;
    private static final String LOSSES = """
            Policy,Claim,Accident date,Class,Status,Injury type,Incurred medical,Paid medical,Part,Nature,Cause
            WC1,K1,07/01/2025,608,Open,06,900,700,42,52,56
            """;

    private int files;

    @Override
    LocalDate today() {
        return LocalDate.of(2026, 12, 20);
    }

    /** The preview's words. */
    private String preview(String button, String table) throws IOException {
        Path file = save("table-" + ++files + ".csv", table);
        picked.add(file);
        click(button);
        return text(".dialog-sheet");
    }

    private String take(String table) throws IOException {
        String said = preview("Import…", table);
        press("Enter");
        return said;
    }

    @BeforeEach
    void startTheMonth() throws IOException {
        haveSender();
        preview("Import a policy list…", POLICIES);
        press("Enter");
        click("Start");
        key("160", "0.02", "0.01", "0.0241");
        press("Enter");
        take(AUDIT);
        take(LOSSES);
        assertThat(text("#counts")).contains("Ready 2");
    }

    private void exportReady() {
        click("Export ready…");
        picked.add(folder.resolve("units.txt"));
        click("Export…");
    }

    @Test
    void aTableSaysWhatItReplacesThoughTheSumsStay() throws IOException {
        assertThat(take(LOSSES.replace("07/01/2025", "07/02/2025")))
                .contains("undoes any mend by hand: WC1 (accident date).", "07/01/2025\n07/02/2025");
        assertThat(take(AUDIT.replace("102000,6.41", "102000,6.14"))).contains("WC1 (rate).", "6.41\n6.14");
        assertThat(take(LOSSES.replace("07/01/2025", "07/02/2025").replace("900", "950")))
                .doesNotContain("mend by hand");
    }

    @Test
    void anAuditOfOnePolicyDoesNotCallTheOthersUnpaid() throws IOException {
        assertThat(take(AUDIT.replace("WC2,608,90000,6.41\n", "")))
                .contains("left with the payroll that they have: WC2.")
                .doesNotContain("Due, and without payroll");
    }

    @Test
    void aRevisedListShowsItsChangesAndTheDraftsThatDiffer() throws IOException {
        assertThat(preview(
                        "Import a policy list…",
                        POLICIES.replace("231000001,0.95", "231000001,1.10").replace("WC2,PA", "WC2,DE")))
                .contains("WC1\nExperience mod", "under another state or carrier than this table: WC2 (PA).");
        press("Enter");
        click("Problems…");
        assertThat(text("#problem-groups")).contains("Policy differs", "in your policy list");
    }

    @Test
    void payrollWithNoStateIsWarnedOfWhereTheOtherStateHasHadIt() throws IOException {
        exportReady();
        preview("Import a policy list…", POLICIES.replace("WC2,PA", "WC2,DE"));
        press("Enter");
        assertThat(take(AUDIT)).contains("so all of their rows go to this one: WC2.");
    }

    @Test
    void aClaimThatHasMovedIsNamedUnderBothPolicies() throws IOException {
        assertThat(take(LOSSES.replace("WC1", "WC2"))).contains("under two policies", "K1 (WC1 and WC2)");
        click("Export ready…");
        assertThat(text("#export-plan")).contains("These claims go out under two policies: K1 (WC1 and WC2).");
    }

    @Test
    void sheetsThatDisagreeWithWhatWentOutCallForACorrection() throws IOException {
        exportReady();
        assertThat(preview("Import…", AUDIT.replace("102000", "120000")))
                .contains("press Correct: WC1 (payroll 102,000 filed, 120,000 here).");
        press("Esc");
        assertThat(preview("Import…", LOSSES + "WC1,K2,08/01/2025,608,Open,06,500,0,42,52,56\n"))
                .contains("press Correct: WC1 (claim K2).");
        press("Esc");
        assertThat(preview("Import…", AUDIT)).doesNotContain("press Correct");
    }

    @Test
    void oneRateAgainstOneIsNeverFixedInBulk() throws IOException {
        take(AUDIT.replace("102000,6.41", "102000,0.641"));
        click("Problems…");
        assertThat(text(".dialog-sheet")).contains("Either may be the slip.", "Use 6.41", "Fix all of this kind");
    }

    @Test
    void undoingAnImportIsSaid() {
        press("Ctrl+Z");
        assertThat(text(".root")).contains("Undone: Import, in 1 policy.");
    }
}
