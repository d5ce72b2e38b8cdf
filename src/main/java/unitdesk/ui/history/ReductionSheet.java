package unitdesk.ui.history;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import javafx.collections.FXCollections;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.Region;
import unitdesk.filing.Development;
import unitdesk.filing.Proposal;
import unitdesk.filing.Reduction;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilingActions;
import unitdesk.ui.desk.FormModel;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.LiveSheet;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.Form;
import unitdesk.unit.Kinds;
import unitdesk.unit.Place;
import unitdesk.unit.Values;

/** Records a recovery or a finding of fraud, and shows the corrections that it calls for as they are typed. */
public final class ReductionSheet {
    private static final String GROUP = "Amounts";

    private static final class Recovery {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<Dollars> RECOVERED = FIELDS.required(
                GROUP, "recovered", "Amount recovered", Kinds.AMOUNT, "All that was received from the third party.");
        static final Field<Dollars> EXPENSES = FIELDS.preset(
                GROUP, "expenses", "Expenses of recovery", Kinds.AMOUNT, Dollars.ZERO, "What it cost to obtain.");
        static final Field<Dollars> INDEMNITY = FIELDS.optional(
                GROUP,
                "indemnityPart",
                "Indemnity part, if known",
                Kinds.AMOUNT,
                "The indemnity in the net recovery; the rest is medical. Empty apportions by the latest level.");
        static final Field<String> CODE = FIELDS.preset(
                GROUP, "recoveryCode", "Type of recovery", Claim.RECOVERY.kind(), "03", Claim.RECOVERY.help());
        static final Field<Boolean> ALREADY_NET = FIELDS.preset(
                GROUP,
                "alreadyNet",
                "Last level is net already",
                Kinds.YES_NO,
                false,
                "Its amounts were keyed with this recovery taken off.");
        static final Form FORM = FIELDS.build();
    }

    private static final class Fraud {
        private static final Form.Builder FIELDS = new Form.Builder();
        static final Field<Dollars> AMOUNT = FIELDS.optional(
                GROUP, "fraudulent", "Amount found fraudulent", Kinds.AMOUNT, "It comes off the claim at every level.");
        static final Field<Dollars> INDEMNITY = FIELDS.optional(
                GROUP,
                "indemnityPart",
                "Indemnity part, if known",
                Kinds.AMOUNT,
                "The rest is medical. Empty apportions each level by its own amounts.");
        static final Field<Boolean> WHOLLY = FIELDS.preset(
                GROUP,
                "wholly",
                "All of it was fraudulent",
                Kinds.YES_NO,
                false,
                "The claim then has no loss at any level.");
        static final Form FORM = FIELDS.build();
    }

    private ReductionSheet() {}

    public static Sheet recovery(Desk desk) {
        return sheet(
                desk,
                "Record a recovery",
                (claim, values) -> {
                    if (values.is(Recovery.CODE, Claim.NO_RECOVERY)) {
                        throw new BadInputException("Type 01 means that nothing was recovered. Choose another.");
                    }
                    return Reduction.ofRecovery(
                                    values.require(Recovery.RECOVERED),
                                    values.require(Recovery.EXPENSES),
                                    values.get(Recovery.INDEMNITY))
                            .recovered(claim, values.require(Recovery.CODE), values.require(Recovery.ALREADY_NET));
                },
                Recovery.FORM,
                (claim, values) -> values.with(Recovery.ALREADY_NET, isAlreadyNet(claim)));
    }

    public static Sheet fraud(Desk desk) {
        return sheet(
                desk,
                "Record fraud",
                (claim, values) -> values.require(Fraud.WHOLLY)
                        ? Reduction.fullyFraudulent(claim)
                        : new Reduction(
                                        values.get(Fraud.AMOUNT)
                                                .orElseThrow(() -> new BadInputException(
                                                        "Key the amount to see the corrections.")),
                                        values.get(Fraud.INDEMNITY))
                                .partlyFraudulent(claim),
                Fraud.FORM,
                (claim, values) -> values);
    }

    /** The latest level has a recovery code that the level before it has not. */
    private static boolean isAlreadyNet(Development claim) {
        List<Development.Stage> stages = claim.stages();
        return stages.size() > 1
                && claim.latest().claim().isOtherThan(Claim.RECOVERY, Claim.NO_RECOVERY)
                && claim.latest().claim().offsets().isEmpty()
                && stages.get(stages.size() - 2).claim().is(Claim.RECOVERY, Claim.NO_RECOVERY);
    }

    /** {@code fitted} sets what the choice of a claim decides, and leaves the rest as it was typed. */
    private static Sheet sheet(
            Desk desk,
            String title,
            BiFunction<Development, Values, Proposal> propose,
            Form form,
            BiFunction<Development, Values, Values> fitted) {
        desk.editor().endVisit();
        Opened opened = desk.editor().current();
        List<Development> all = Development.all(opened.levels());
        ComboBox<String> claims = new ComboBox<>(FXCollections.observableArrayList(
                all.stream().map(Development::claimNumber).toList()));
        claims.setId("reduced-claim");
        claims.setAccessibleText("Claim");
        claims.setValue(desk.editor()
                .attention()
                .place()
                .filter(place ->
                        place.part() == Place.Part.CLAIM && opened.unit().has(place))
                .flatMap(place -> opened.unit().at(place).get(Claim.NUMBER))
                .filter(claims.getItems()::contains)
                .orElse(all.get(0).claimNumber()));
        Supplier<Development> claim = () -> all.get(claims.getItems().indexOf(claims.getValue()));
        FormModel model = new FormModel(
                fitted.apply(claim.get(), form.blank()), desk.settings().parser());
        ProposalView preview = new ProposalView();
        preview.setMinHeight(Region.USE_PREF_SIZE);
        claims.valueProperty().subscribe(() -> model.set(fitted.apply(claim.get(), model.values())));
        return new LiveSheet<>(
                        model, values -> withSteps(propose.apply(claim.get(), values)), preview::show, preview::say)
                .sheet(
                        title,
                        "Make these drafts",
                        List.of(Nodes.row(Nodes.label("Claim"), claims)),
                        preview,
                        proposal -> new FilingActions(desk).apply(title, proposal));
    }

    private static Proposal withSteps(Proposal proposal) {
        if (proposal.steps().isEmpty() && proposal.memos().isEmpty()) {
            throw new BadInputException("No level needs a correction.");
        }
        return proposal;
    }
}
