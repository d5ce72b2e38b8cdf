package unitdesk.ui.problems;

import java.util.function.Consumer;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import unitdesk.check.Finding;
import unitdesk.check.Severity;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;

/** Asks why an error is to be overridden, or what the answer to an inquiry is. */
public final class NoteSheet {
    private NoteSheet() {}

    public static Sheet of(Finding finding, Consumer<String> answer) {
        boolean error = finding.severity() == Severity.ERROR;
        TextField text = new TextField(finding.note().orElse(""));
        text.setId("note");
        Label label = Nodes.label(
                finding.severity() != Severity.INQUIRY
                        ? "Why is it right as it stands?"
                        : "What will you tell the bureau?",
                "field-label");
        label.setLabelFor(text);
        Sheet sheet = new Sheet(
                        error
                                ? "Override this error"
                                : "Answer this " + finding.severity().id(),
                        560,
                        Nodes.paragraph(finding.message()),
                        new VBox(2, label, text),
                        Nodes.paragraph(
                                "Your words are kept with the unit, and lapse if the value changes. They are not sent"
                                        + (error ? ", and the bureau may still reject the report." : "."),
                                "muted",
                                "small"))
                .startingAt(text)
                .closedBy("Cancel");
        if (finding.note().isPresent()) {
            sheet.aside("Remove the note", () -> {
                sheet.close();
                answer.accept("");
            });
        }
        Button keep = sheet.main(error ? "Override" : "Keep the answer", () -> {
            sheet.close();
            answer.accept(text.getText());
        });
        text.textProperty().subscribe(words -> keep.setDisable(words.isBlank()));
        return sheet;
    }
}
