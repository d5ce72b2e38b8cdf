package unitdesk.ui.history;

import java.time.LocalDate;
import java.util.List;
import unitdesk.filing.ReportNumber;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilingActions;
import unitdesk.ui.desk.FormModel;
import unitdesk.ui.parts.ChoiceSheet;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Header;
import unitdesk.unit.Kinds;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** The two small questions that a filing action may have to ask. */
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
}
