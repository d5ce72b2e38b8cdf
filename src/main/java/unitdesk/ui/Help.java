package unitdesk.ui;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import unitdesk.cli.Version;
import unitdesk.ui.desk.Prompts;
import unitdesk.ui.parts.FieldControl;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;

/** Help on a field, on the keys, and on the program. */
final class Help {
    private static final List<List<String>> IN_FIELDS = List.of(
            List.of("Tab, Shift+Tab", "Next or previous field"),
            List.of("Enter", "Next field; in the grid, the next cell to fill"),
            List.of("Escape", "Take back what was typed in this field"),
            List.of("Alt+Down", "List a field's codes"),
            List.of("Up, Down", "The row above or below"),
            List.of("Ctrl+Shift+Up, Down", "Move the row"),
            List.of("Page Up, Page Down", "The claim before or after"));

    private Help() {}

    /** Explains the field that has the keyboard, and says whether there was one. */
    static boolean onField(Scene scene) {
        if (!(scene.getFocusOwner() instanceof FieldControl field)) {
            return false;
        }
        Label text = Nodes.paragraph(field.model().help());
        text.setId("field-help");
        text.setPrefWidth(320);
        PopOver popOver = new PopOver(
                Nodes.styled(new VBox(4, Nodes.label(field.model().field().label(), "strong"), text), "inset"));
        popOver.setArrowLocation(PopOver.ArrowLocation.TOP_LEFT);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.getRoot().getStylesheets().addAll(scene.getStylesheets());
        // Any key puts it away, so that help never stands between the user and the next keystroke.
        popOver.addEventFilter(KeyEvent.KEY_PRESSED, event -> popOver.hide());
        popOver.show(field.control());
        return true;
    }

    static Sheet keys(List<Command> commands) {
        Map<String, String> byCommand = new LinkedHashMap<>();
        commands.forEach(command -> command.key()
                .ifPresent(key -> byCommand.putIfAbsent(command.text().replace("…", ""), key.getDisplayText())));
        List<List<String>> lines = Stream.concat(
                        IN_FIELDS.stream(),
                        byCommand.entrySet().stream().map(entry -> List.of(entry.getValue(), entry.getKey())))
                .toList();
        GridPane grid = Nodes.styled(new GridPane(), "keys");
        int half = (lines.size() + 1) / 2;
        for (int index = 0; index < lines.size(); index++) {
            grid.add(Nodes.whole(Nodes.label(lines.get(index).get(0), "strong")), index / half * 2, index % half);
            grid.add(Nodes.label(lines.get(index).get(1)), index / half * 2 + 1, index % half);
        }
        return new Sheet("Keys", 960, grid).closedBy("Close");
    }

    static void about(Prompts prompts, Path dataFolder) {
        prompts.tell(
                Version.title(),
                "Unit statistical reports for the Pennsylvania and Delaware rating bureaus. UnitDesk never uses the network.\n\n"
                        + "No file written by UnitDesk has been through a bureau yet. Send your first one as a test.\n\n"
                        + "Your data is in " + dataFolder);
    }
}
