package unitdesk.ui.helpers;

import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.Button;
import unitdesk.filing.CaseRecords;
import unitdesk.filing.FieldSlots;
import unitdesk.reserve.CaseFigures;
import unitdesk.reserve.ClaimReserve;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FormModel;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.CaseReport;
import unitdesk.unit.Claim;
import unitdesk.unit.Parser;
import unitdesk.unit.Place;

/** Attaches an individual case report to a claim. It asks only for what the claim and its worksheet do not have. */
public final class CaseReportSheet {
    private static final String CARRIER_NAME = "carrier-name";

    private CaseReportSheet() {}

    public static Sheet of(Desk desk, int row) {
        Opened opened = desk.editor().current();
        Parser parser = desk.settings().parser();
        Claim claim = opened.unit().losses().get(row);
        CaseReport start = claim.caseReport()
                .orElse(CaseReport.BLANK.withText(
                        CaseReport.CARRIER_NAME,
                        desk.settings().text(CARRIER_NAME).orElse(""),
                        parser));
        ClaimReserve reserve = new ClaimReserve(claim, opened.unit().header(), opened.reference());
        CaseFigures figures = CaseFigures.of(start, reserve);
        FormModel model = new FormModel(
                start.values(),
                parser,
                (values, field) -> FieldSlots.fault(values, field, CaseRecords.slotOf(field), parser));
        FormView form = FormView.of(
                model,
                CaseReport.FORM.fields().stream()
                        .filter(field -> !figures.supplied().contains(field))
                        .toList(),
                4);
        RemarkList remarks = new RemarkList();
        remarks.show(figures
                .obstacle()
                .map(why -> new Remark(Remark.Tone.ERROR, why))
                .or(
                        () -> reserve.followsWorksheet()
                                ? Optional.empty()
                                : claim.reserve()
                                        .map(
                                                any -> new Remark(
                                                        Remark.Tone.WARNING,
                                                        "The reserve worksheet is not used, since the claim is closed, settled, of another injury type, or reduced by a recovery or fraud. Key the pension and the beneficiaries here.")))
                .stream()
                .toList());
        String sources = figures.supplied().isEmpty() ? "the claim" : "the claim and its reserve worksheet";
        Sheet sheet = new Sheet(
                        "Case report: " + opened.unit().nameOf(Place.claim(row, Claim.NUMBER)),
                        900,
                        Nodes.paragraph(
                                "The rest is filled in from " + sources
                                        + ". Ask the bureau whether it still collects case reports.",
                                "muted"),
                        remarks,
                        form)
                .startingAt(form.first().control())
                .closedBy("Close");
        if (!opened.isDraft()) {
            model.lock();
            return sheet;
        }
        Consumer<Optional<CaseReport>> attach = report -> {
            sheet.dismiss();
            desk.editor()
                    .edit(
                            "Case report",
                            unit -> unit.changeLosses(claims -> claims.set(row, claim.withCaseReport(report))));
        };
        sheet.whenClosed(() -> {
            CaseReport typed = new CaseReport(model.values().settled());
            if (!typed.values().equals(start.values().settled())) {
                attach.accept(Optional.of(typed));
                desk.noticeWithUndo("The case report is kept with the claim.");
            }
        });
        claim.caseReport()
                .ifPresent(any -> sheet.aside("Remove the case report", () -> {
                    attach.accept(Optional.empty());
                    desk.noticeWithUndo("Removed the case report.");
                }));
        Button main = sheet.main(
                "Attach to the claim",
                () -> model.firstFault().ifPresentOrElse(form::focus, () -> {
                    desk.settings()
                            .setText(
                                    CARRIER_NAME,
                                    model.values()
                                            .entry(CaseReport.CARRIER_NAME)
                                            .text());
                    attach.accept(Optional.of(new CaseReport(model.values().settled())));
                }));
        form.pastTheEnd(main::requestFocus);
        return sheet;
    }
}
