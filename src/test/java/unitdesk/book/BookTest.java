package unitdesk.book;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import unitdesk.Fixtures;
import unitdesk.check.Finding;
import unitdesk.check.Rule;
import unitdesk.filing.Transmission;
import unitdesk.ui.desk.FindingActions;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** A clerk, a simulated bureau and another system that files for the same carrier. */
abstract class BookTest {
    static final String FEIN = "231234567";
    static final String CLOSED =
            ";c1.cause=29;c1.accidentDate=2023-07-01;c1.status=1;c1.paidIndemnity=1000;c1.paidMedical=500";

    /** Policy WC1 in Delaware, with the open claim C0 and the closed claim C1, each at 1,500 incurred. */
    static final Unit POLICY = Fixtures.unit("state=DE;-r1;r0.rate=5;fein=" + FEIN + ";+claim;+claim" + CLOSED);

    @TempDir
    Path folder;

    final SimulatedBureau bureau = new SimulatedBureau();
    final OtherSystem other = new OtherSystem(bureau);
    Clerk clerk;
    String id;

    @BeforeEach
    void fileTheFirstReport() {
        System.setProperty("org.slf4j.simpleLogger.defaultLogLevel", "error");
        clerk = new Clerk(folder);
        id = clerk.add(POLICY);
        send();
    }

    @AfterEach
    void close() {
        clerk.close();
    }

    /** Exports the open policy's drafts to the bureau, which must take them all, and gives the file. */
    String send() {
        String file = clerk.export(clerk.plan(), Transmission.Type.STANDARD, "");
        assertThat(bureau.receive(file)).isEmpty();
        return file;
    }

    /** The other system's file reaches the bureau, and then the history. */
    void filedElsewhere(String file) {
        assertThat(bureau.receive(file)).isEmpty();
        clerk.addToHistory(file);
    }

    void next(int level) {
        clerk.open(id, 1);
        clerk.filing().nextReport(new ReportLevel(level));
    }

    /** Each report's number with its loss records, as "2-0 PC0 RC0". */
    static String records(String file) {
        return file.lines()
                .skip(1)
                .filter(line -> "15".indexOf(line.charAt(40)) >= 0)
                .map(line -> line.charAt(40) == '1'
                        ? line.charAt(38) + "-" + line.charAt(39)
                        : line.charAt(120) + SimulatedBureau.claimNumber(line))
                .collect(Collectors.joining(" "));
    }

    String findings() {
        return Fixtures.ids(clerk.opened().review().only(Finding::isOpen));
    }

    Finding finding(Rule rule) {
        return clerk.opened().review().findings().stream()
                .filter(finding -> finding.rule() == rule)
                .findFirst()
                .orElseThrow();
    }

    void fix(Rule rule) {
        new FindingActions(clerk.desk).fix(finding(rule));
    }

    List<String> statuses() {
        return clerk.desk.library().get(id).sent().stream()
                .map(sent -> sent.filing().label() + " " + sent.status())
                .toList();
    }
}
