package unitdesk.ui.helpers;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import javafx.geometry.HPos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import unitdesk.reference.CarrierList;
import unitdesk.reserve.ClaimReserve;
import unitdesk.reserve.Factors;
import unitdesk.reserve.Valuation;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.FieldControl;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.NextField;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.unit.Beneficiary;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Member;
import unitdesk.unit.Place;
import unitdesk.unit.Reserve;
import unitdesk.unit.Shown;
import unitdesk.unit.Values;

/** A claim's reserve worksheet. It is saved with the claim, complete or not, and fills in the claim's indemnity. */
public final class ReserveSheet {
    private final Desk desk;
    private final int row;
    private final ClaimReserve claim;
    private final ReserveModel model;
    private final FormView form;
    private final ReserveRows people;
    private final ReserveRows members;
    private final GridPane components = Nodes.styled(new GridPane(), "components");
    private final RemarkList cautions = new RemarkList();
    private final Sheet sheet;
    private final Button apply;

    private ReserveSheet(Desk desk, int row) {
        this.desk = desk;
        this.row = row;
        Opened opened = desk.editor().current();
        claim = new ClaimReserve(opened.unit().losses().get(row), opened.unit().header(), opened.reference());
        Reserve start = claim.inputs();
        model = new ReserveModel(start, opened.reference(), opened.isDraft());
        form = new FormView(
                Reserve.FORM.fields(), field -> model.field(Reserve.FORM, -1, field), 4, Set.of(), () -> true);
        people = new ReserveRows(model, Beneficiary.FORM, this::focusApply);
        members = new ReserveRows(model, Member.FORM, this::focusApply);
        components.setId("components");
        String context = start.get(Reserve.VALUATION_DATE)
                .flatMap(day -> start.get(Reserve.STATE)
                        .map(state ->
                                state.fullName() + ", valued " + Shown.date(day) + " for the " + opened.level() + "."))
                .orElse("The worksheet takes its state and valuation date from the header. Key those first.");
        sheet = new Sheet(
                        "Reserve worksheet: " + opened.unit().nameOf(Place.claim(row, Claim.NUMBER)),
                        920,
                        Nodes.paragraph(context, "muted"),
                        form,
                        people,
                        members,
                        cautions,
                        components)
                .closedBy("Close")
                .whenClosed(() -> keep(start));
        apply = sheet.main("", this::apply);
        Nodes.show(apply, opened.isDraft());
        if (claim.claim().reserve().isPresent() && opened.isDraft()) {
            sheet.aside("Remove the worksheet", () -> {
                change("Remove worksheet", claim.claim().withReserve(Optional.empty()));
                desk.noticeWithUndo("Removed the worksheet.");
            });
        }
        form.addEventHandler(NextField.TYPE, event -> {
            if (!event.isBack()) {
                event.consume();
                focusWantedAfter(Reserve.FORM
                        .fields()
                        .indexOf(((FieldControl) event.getTarget()).model().field()));
            }
        });
        model.changed().listen(changed -> refresh());
        refresh();
    }

    public static void show(Desk desk, Sheets sheets, int row) {
        ReserveSheet worksheet = new ReserveSheet(desk, row);
        sheets.show(worksheet.sheet);
        worksheet.focusWantedAfter(-1);
    }

    private void focusWantedAfter(int position) {
        Reserve.FORM.fields().stream()
                .skip(position + 1L)
                .filter(field -> !field.group().isEmpty() && model.isWanted(Reserve.FORM, -1, field))
                .findFirst()
                .ifPresentOrElse(
                        form::focus,
                        () -> (model.is(Reserve.Method.SCHEDULED) ? members : people).focusWantedAfter(-1));
    }

    private void focusApply() {
        apply.requestFocus();
    }

    private void refresh() {
        form.refresh();
        Reserve.FORM.fields().stream()
                .filter(field -> !field.group().isEmpty())
                .forEach(field -> form.control(field).setFocusTraversable(model.applies(Reserve.FORM, -1, field)));
        Nodes.show(members, model.is(Reserve.Method.SCHEDULED));
        Nodes.show(people, !model.is(Reserve.Method.SCHEDULED));
        people.refresh();
        members.refresh();
        Valuation valuation = model.valuation();
        List<String> warnings = new ArrayList<>(valuation.cautions());
        if (!claim.claim().isUnreduced()) {
            warnings.add(
                    "This claim has a recovery or fraud, and the worksheet's amounts are gross. Take the reduction off them on the claim.");
        }
        cautions.show(warnings.stream()
                .map(text -> new Remark(Remark.Tone.WARNING, text))
                .toList());
        components.getChildren().clear();
        valuation
                .components()
                .forEach(part ->
                        addLine(part.name(), part.formula(), part.amount().toString()));
        addLine(
                "Incurred indemnity",
                "",
                valuation.total().map(Dollars::toString).orElse("incomplete"),
                "strong");
        if (valuation.total().isPresent() && !model.is(Reserve.Method.SCHEDULED)) {
            addLine(
                    "Paid indemnity",
                    "also goes on the claim",
                    valuation.sum(Valuation.Part.PAID).toString(),
                    "strong");
        }
        apply.setText(
                valuation.total().map(total -> "Put " + total + " on the claim").orElse("Keep it, incomplete"));
    }

    private void addLine(String name, String formula, String amount, String... styles) {
        Label working = Nodes.paragraph(formula, "muted", "small");
        Label figure = Nodes.whole(Nodes.label(amount, styles));
        GridPane.setHgrow(working, Priority.ALWAYS);
        GridPane.setHalignment(figure, HPos.RIGHT);
        components.addRow(components.getRowCount(), Nodes.whole(Nodes.label(name, styles)), working, figure);
    }

    private void apply() {
        if (desk.editor().current().isDraft()) {
            Reserve reserve = model.reserve();
            sheet.dismiss();
            List<Values> known = desk.settings().reference().carrier().rows(CarrierList.PENSION_FACTORS);
            List<Values> all = CarrierList.PENSION_FACTORS.columns().merge(known, Factors.toRemember(reserve));
            if (!all.equals(known)) {
                desk.undoHistory()
                        .perform(
                                "Pension factors",
                                () -> desk.settings().setList(CarrierList.PENSION_FACTORS, known),
                                () -> desk.settings().setList(CarrierList.PENSION_FACTORS, all));
            }
            change("Reserve worksheet", claim.applied(reserve));
        }
    }

    /** Closing loses nothing that was keyed, though only the main button changes the claim's amounts. */
    private void keep(Reserve start) {
        if (!model.keyed().equals(start)) {
            change("Reserve worksheet", claim.claim().withReserve(Optional.of(model.reserve())));
            desk.noticeWithUndo("The worksheet is kept with the claim, whose amounts are as they were.");
        }
    }

    private void change(String label, Claim changed) {
        sheet.dismiss();
        desk.editor()
                .edit(
                        label,
                        unit -> unit.changeLosses(claims -> claims.set(row, changed)),
                        Place.claim(row, Claim.INCURRED_INDEMNITY));
    }
}
