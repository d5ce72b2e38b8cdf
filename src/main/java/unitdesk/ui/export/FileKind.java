package unitdesk.ui.export;

import java.util.List;
import java.util.Locale;
import javafx.scene.control.ComboBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import unitdesk.filing.Transmission;
import unitdesk.store.ExportedFile;
import unitdesk.ui.parts.Nodes;

/** Standard, test or resubmission; and for the last, which file it replaces. */
final class FileKind extends VBox {
    private final ToggleGroup group = new ToggleGroup();
    private final ComboBox<String> replaces = new ComboBox<>();

    FileKind(List<ExportedFile> log) {
        super(8);
        List<ExportedFile> sent = log.stream()
                .filter(file -> file.type() != Transmission.Type.TEST)
                .toList();
        replaces.setId("replaces");
        replaces.setEditable(true);
        replaces.setAccessibleText("Version identifier of the rejected file");
        replaces.setPromptText("such as 26015V01");
        replaces.getItems()
                .setAll(sent.stream()
                        .map(file -> file.version() + "  " + file.name())
                        .toList());
        replaces.getSelectionModel().selectFirst();
        RadioButton resubmission =
                option("Resubmission, in place of the rejected file", Transmission.Type.RESUBMISSION);
        replaces.disableProperty().bind(resubmission.selectedProperty().not());
        getChildren()
                .addAll(
                        Nodes.label("Kind of file", "heading"),
                        option("Standard", Transmission.Type.STANDARD),
                        option(
                                "Test, which files nothing"
                                        + (log.isEmpty() ? ". Send your first file as a test." : ""),
                                Transmission.Type.TEST),
                        Nodes.row(Nodes.whole(resubmission), Nodes.growing(replaces)));
        select(Transmission.Type.STANDARD);
    }

    private RadioButton option(String text, Transmission.Type type) {
        RadioButton option = new RadioButton(text);
        option.setId("kind-" + type.name().toLowerCase(Locale.ROOT));
        option.setUserData(type);
        option.setToggleGroup(group);
        return option;
    }

    /** Names the file that a resubmission would replace. */
    void suggest(String version) {
        if (!version.isEmpty()) {
            replaces.setValue(replaces.getItems().stream()
                    .filter(file -> file.startsWith(version))
                    .findFirst()
                    .orElse(version));
        }
    }

    void resubmit(String version) {
        suggest(version);
        select(Transmission.Type.RESUBMISSION);
    }

    private void select(Transmission.Type type) {
        group.selectToggle(group.getToggles().stream()
                .filter(toggle -> toggle.getUserData() == type)
                .findFirst()
                .orElseThrow());
    }

    void onChange(Runnable action) {
        group.selectedToggleProperty().subscribe((before, now) -> action.run());
        replaces.getEditor().textProperty().subscribe((before, now) -> action.run());
    }

    Transmission.Type type() {
        return (Transmission.Type) group.getSelectedToggle().getUserData();
    }

    String replaces() {
        return replaces.getEditor().getText().strip().replaceFirst("\\s.*", "").toUpperCase(Locale.ROOT);
    }
}
