package unitdesk.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import org.junit.jupiter.api.Test;
import unitdesk.Fixtures;
import unitdesk.ui.parts.FieldControl;
import unitdesk.unit.Header;
import unitdesk.unit.Place;

class AccessibilityTest extends WindowTest {
    private static final String CONTROLS =
            ".text-input, .combo-box-base, .choice-box, .list-view, .table-view, .check-box, .button";

    @Test
    void everyControlOfEveryTabAndSheetHasANameAndEveryFieldHasHelp() throws Throwable {
        open(Fixtures.example("contractor.json"));
        List<String> faults = new ArrayList<>();
        for (int tab = 5; tab >= 1; tab--) {
            press("Ctrl+" + tab);
            faults.addAll(unnamed("tab " + tab));
        }
        press("Ctrl+3");
        for (String sheet : List.of(
                "Export…",
                "Exported files…",
                "Restore a backup…",
                "Try a sample…",
                "Add credit or charge…",
                "Earlier versions…",
                "Split at a date…",
                "Cancel short-rate…",
                "Helper for this row or claim…",
                "Case report…",
                "Effect on rating…",
                "Record a recovery…",
                "Record fraud…",
                "Mark as already filed…",
                "Settings…",
                "Sender's details…",
                "Carrier data…",
                "Code tables…",
                "Keys")) {
            menu(sheet);
            assertThat(text(".sheet-title")).as(sheet).isNotEmpty();
            faults.addAll(unnamed(sheet));
            press("Esc");
            assertThat(text(".sheet-title")).as(sheet).isEmpty();
        }
        assertThat(faults).isEmpty();
    }

    @Test
    void helpOnAFieldGivesItsMeaningAndItsPositions() throws Throwable {
        open(Fixtures.example("contractor.json"));
        robot.interact(() -> window.desk().editor().goTo(Place.header(Header.POLICY_NUMBER)));
        press("F1");
        assertThat(robot.lookup("#field-help").queryLabeled().getText())
                .contains(Header.POLICY_NUMBER.help(), "WCSTAT record 1, positions 6-23");
        press("Esc");
    }

    private List<String> unnamed(String where) {
        List<String> faults = new ArrayList<>();
        robot.interact(() -> inSight(CONTROLS).stream()
                .filter(node -> !(node.getParent() instanceof ComboBoxBase))
                .filter(node -> !hasName(node)
                        || (node instanceof FieldControl field
                                && field.model().help().isBlank()))
                .forEach(node -> faults.add(where + ": " + node)));
        return faults;
    }

    private static boolean hasName(Node node) {
        return (node.getAccessibleText() != null && !node.getAccessibleText().isBlank())
                || (node instanceof Labeled label && !label.getText().isBlank());
    }
}
