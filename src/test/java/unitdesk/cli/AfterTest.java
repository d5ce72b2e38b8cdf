package unitdesk.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import unitdesk.Fixtures;
import unitdesk.exchange.Contents;
import unitdesk.exchange.UnitFile;

/** What the files named by --after count for. */
class AfterTest extends CommandTest {
    private void unit(String name, String edits) {
        save(name, UnitFile.write(List.of(Fixtures.unit("+claim;" + edits))));
    }

    private void filed(String name, String call) {
        assertThat(export(call)).as(err).isZero();
        save(name, written());
    }

    private List<String> labels() {
        return Contents.read(folder.resolve("out.txt"), Fixtures.PARSER).filings().stream()
                .map(filing -> filing.link().policyNumber() + " " + filing.label())
                .toList();
    }

    @BeforeEach
    void fileTheFirstReport() {
        unit("first.json", "");
        filed("first.txt", "~first.json");
        unit("more.json", "r0.exposure=120000");
    }

    @Test
    void aTestFileFilesNothing() {
        filed("test.txt", "~first.json --test");

        assertThat(export("~more.json --after ~test.txt")).isZero();
        assertThat(err).contains("test.txt is a test file");
        assertThat(labels()).containsExactly("WC1 1-0");
        assertThat(run("check ~test.txt ~first.txt")).isZero();
    }

    @Test
    void aFileThatIsNamedTwiceOrCopiedCountsOnce() {
        unit("class.json", "+0661 5000 3");
        filed("class.txt", "~class.json --after ~first.txt");
        save("copy.txt", written());

        assertThat(export("~class.json --after ~first.txt --after ~class.txt --after ~class.txt --after ~copy.txt"))
                .isEqualTo(1);
        assertThat(err).contains("named twice", "counts once", "is the same as what was filed");
    }

    @Test
    void aResubmissionTakesThePlaceOfTheFileThatItNames() {
        filed("again.txt", "~more.json --after ~first.txt --resubmit 26015V01 --sequence 2");
        assertThat(labels()).containsExactly("WC1 1-0");

        assertThat(export("~first.json --after ~first.txt --after ~again.txt")).isZero();
        assertThat(err).contains("WC1 1-1-E: Payroll 120,000 to 100,000");
        assertThat(run("check ~first.txt ~again.txt")).isZero();
    }

    @Test
    void filesThatCannotBothHaveBeenFiledAreRefused() {
        filed("other.txt", "~more.json");

        assertThat(export("~more.json --after ~first.txt --after ~other.txt")).isEqualTo(1);
        assertThat(err).contains("another report 1-0");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        policyNumber=WC2                                | ''              | WC2 1-1-H
        effective=2024-04-01;expiration=2025-04-01;-c0  | ''              | WC1 1-0
        state=DE;-r1                                    | ''              | WC1 1-0
        effective=2024-04-01;expiration=2025-04-01;-c0  | --correct-link  | WC1 1-1-M
        policyNumber=WC2;name=Example Works             | --correct-link  | WC2 1-1-H
        """)
    void onlyAnOverlappingTermOrTheFlagMakesACorrectionOfLinkData(String edits, String flag, String label) {
        unit("unit.json", edits);

        assertThat(export(("~unit.json --after ~first.txt " + flag).strip())).isZero();
        assertThat(labels()).containsExactly(label);
    }

    @Test
    void theRealPolicyCanBeFiledUnderLinkDataThatWasCorrectedAway() {
        unit("wc2.json", "policyNumber=WC2");
        filed("wc2.txt", "~wc2.json --after ~first.txt");
        unit("real.json", "name=Other Works;fein=239999999;-c0");
        filed("real.txt", "~real.json --after ~first.txt --after ~wc2.txt");

        assertThat(labels()).containsExactly("WC1 1-0");
        assertThat(run("check ~first.txt ~wc2.txt ~real.txt")).as(out).isZero();
    }

    @Test
    void twoInsuredsUnderOneLinkAreAnError() {
        unit("other.json", "name=Other Works;fein=239999999;c0.claimNumber=Z1");

        assertThat(export("~first.json ~other.json --force")).isEqualTo(1);
        assertThat(err).contains("error [report-sequence]", "another insured");
        assertThat(export("~other.json --after ~first.txt")).isEqualTo(1);
        assertThat(run("check ~first.json ~other.json")).isEqualTo(1);
    }

    @Test
    void levelsThatAreCorrectedTogetherAreNotSaidToDiffer() {
        unit("second.json", "level=2");
        unit("one.json", "c0.accidentDate=2023-06-13");
        unit("two.json", "level=2;c0.accidentDate=2023-06-13");

        assertThat(export("~one.json --after ~first.txt --after ~second.json")).isZero();
        assertThat(err).contains("warning [other-levels]");
        assertThat(export("~one.json ~two.json --after ~first.txt --after ~second.json"))
                .isZero();
        assertThat(err).doesNotContain("other-levels");
    }

    @Test
    void aHeaderCorrectionWithoutRecord6IsRead() {
        unit("named.json", "name=Example Company");
        filed("named.txt", "~named.json --after ~first.txt");
        List<String> lines = written().lines().toList();
        save(
                "bare.txt",
                String.join(
                        "\n",
                        lines.get(0),
                        lines.get(1),
                        lines.get(2),
                        lines.get(4).replace("900000004", "900000003")));

        assertThat(run("check ~first.txt ~bare.txt")).as(out).isZero();
        assertThat(export("~first.json --after ~first.txt --after ~bare.txt")).isZero();
        assertThat(labels()).containsExactly("WC1 1-2-H");
        save("cut.txt", String.join("\n", lines.subList(0, 2)));
        assertThat(run("check ~cut.txt")).isEqualTo(1);
    }

    @Test
    void convertAsksWhetherALossRunIsGross() {
        save(
                "net.json",
                UnitFile.write(List.of(Fixtures.unit("+claim;c0.recovery=03")))
                        .replace(
                                "\"recovery\"",
                                "\"memo\": {\"offsets\": [{\"cause\": \"recovery\", \"amount\": 600, \"indemnityPart\": 200}]}, \"recovery\""));
        save("run.csv", "Claim number,Incurred indemnity,Incurred medical\nC0,8000,2000\n");

        assertThat(run("convert ~net.json --losses ~run.csv -o ~out.txt")).isEqualTo(1);
        assertThat(err).contains("--gross", "--net");
        assertThat(run("convert ~net.json --losses ~run.csv --gross -o ~out.txt"))
                .isZero();
        assertThat(written()).contains("\"incurredIndemnity\": 7800", "\"incurredMedical\": 1600");
    }

    @Test
    void aUnitFromBeforeACorrectionIsSaidToUndoIt() {
        String call = "@contractor.json --after @contractor.wcstat --after @contractor-corrected.wcstat";
        assertThat(export(call)).isZero();
        assertThat(err).contains("is older than the policy's last correction, and would undo it");
    }
}
