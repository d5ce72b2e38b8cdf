package unitdesk.ui.history;

import java.time.LocalDate;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import unitdesk.filing.ReportNumber;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilingActions;
import unitdesk.ui.desk.FormModel;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.ChoiceSheet;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Kinds;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** The small questions that a filing action may have to ask. */
public final class FilingSheets {
    private static final Form.Builder FIELDS = new Form.Builder();
    private static final Field<Integer> LAST_CORRECTION = FIELDS.preset(
            "Filed",
            "lastCorrection",
            "Corrections filed at this level",
            Kinds.WHOLE_NUMBER,
            0,
            "The next correction takes the number after it.");
    private static final Form MARKING = FIELDS.build();

    private FilingSheets() {}

    public static Sheet markAsFiled(Desk desk) {
        FormModel model = new FormModel(
                MARKING.blank(),
                desk.settings().parser(),
                (values, field) -> values.get(LAST_CORRECTION)
                        .filter(count -> count > ReportNumber.LAST_SEQUENCE)
                        .map(count -> "Corrections are numbered up to 35, which is Z."));
        FormView form = FormView.of(model, 2);
        Sheet sheet = new Sheet(
                        "Mark as already filed",
                        560,
                        Nodes.paragraph(
                                "The unit enters the history as it stands, and nothing is sent. Later corrections repeat it, so it must be exactly what the bureau holds. If you have the WCSTAT file, open that instead."),
                        form)
                .closedBy("Cancel");
        sheet.main(
                "Mark as filed",
                () -> model.firstFault().ifPresentOrElse(form::focus, () -> {
                    sheet.close();
                    desk.prompts()
                            .attempt(
                                    "The unit cannot be marked as filed",
                                    () -> new FilingActions(desk)
                                            .markAsFiled(model.values().require(LAST_CORRECTION)));
                }));
        return sheet;
    }

    /** Goes straight on where only one level can follow, and otherwise asks which. */
    public static void nextReport(Desk desk, Sheets sheets) {
        FilingActions actions = new FilingActions(desk);
        List<ReportLevel> levels = actions.nextLevels();
        if (levels.size() == 1) {
            actions.nextReport(levels.get(0));
            return;
        }
        LocalDate effective = desk.editor()
                .current()
                .unit()
                .header()
                .get(Header.EFFECTIVE)
                .orElse(desk.settings().reference().today());
        sheets.show(ChoiceSheet.of(
                "Next report",
                "Every claim is closed, so levels may be skipped. Choose the one at which a claim reopened or first appears.",
                levels,
                level -> Shown.capitalized(level.toString()) + ", valued " + Shown.date(level.valuedOn(effective)),
                "Begin",
                actions::nextReport));
    }

    /** Asks for the bureau's reason, and says which later reports rest on the rejected one. */
    @Internal
    public static Sheet rejection(String report, String reason, List<String> resting, Consumer<String> answer) {
        TextField words = new TextField(reason);
        words.setId("reason");
        words.setPromptText("Optional");
        Label label = Nodes.label("The bureau's reason", "field-label");
        label.setLabelFor(words);
        RemarkList later = new RemarkList();
        boolean one = resting.size() == 1;
        later.show(
                resting.isEmpty()
                        ? List.of()
                        : List.of(
                                new Remark(
                                        Remark.Tone.WARNING,
                                        String.join("; ", resting) + (one ? " rests" : " rest")
                                                + " on it, so the bureau cannot take " + (one ? "that" : "those")
                                                + " either. "
                                                + (one ? "It is" : "They are") + " marked as rejected too, and what "
                                                + (one ? "it" : "they")
                                                + " sent goes back to draft. If the bureau holds any in suspense, have it delete them. Then mend the drafts, and export them.")));
        Sheet sheet = new Sheet(
                        report + " was rejected",
                        600,
                        Nodes.paragraph(
                                "What it sent goes back to draft, and gets the same numbers. The file stays in the log, and the answer can be changed later.",
                                "muted"),
                        later,
                        new VBox(2, label, words))
                .startingAt(words)
                .closedBy("Cancel");
        sheet.main(
                resting.isEmpty()
                        ? "Mark rejected"
                        : one ? "Mark both rejected" : "Mark all " + (resting.size() + 1) + " rejected",
                () -> {
                    sheet.close();
                    answer.accept(words.getText());
                });
        return sheet;
    }
}
