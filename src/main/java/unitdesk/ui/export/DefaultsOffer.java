package unitdesk.ui.export;

import java.util.List;
import javafx.scene.control.CheckBox;
import unitdesk.book.PlannedReport;
import unitdesk.ui.desk.Defaults;
import unitdesk.ui.desk.Settings;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.Shown;

/** Names the values that new units would start with from now on, and lets the user decline. */
final class DefaultsOffer extends CheckBox {
    private final Settings settings;
    private Defaults offered;

    DefaultsOffer(Settings settings) {
        this.settings = settings;
        this.offered = settings.defaults();
        setId("learn-defaults");
        setSelected(true);
        setWrapText(true);
        setMinHeight(USE_PREF_SIZE);
        setMnemonicParsing(false);
        Nodes.show(this, false);
    }

    void offer(List<PlannedReport> reports) {
        offered =
                settings.defaults().completedFrom(reports, settings.reference().tables());
        List<String> learned = offered.beyond(settings.defaults());
        setText("Start new units with " + Shown.list(learned, "and"));
        Nodes.show(this, !learned.isEmpty());
    }

    void keep() {
        if (isSelected() && isVisible()) {
            settings.setDefaults(offered);
        }
    }
}
