package unitdesk.ui.history;

import javafx.scene.layout.VBox;
import unitdesk.filing.Proposal;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.unit.Shown;

/** The drafts that a proposal would make, level by level. */
public final class ProposalView extends VBox {
    public ProposalView() {
        super(6);
        setId("proposal");
    }

    /** A sheet that shows the drafts before they are made. */
    public static Sheet sheet(String title, Proposal proposal, Runnable accept) {
        ProposalView view = new ProposalView();
        view.show(proposal);
        Sheet sheet = new Sheet(title, 640, view).closedBy("Cancel");
        sheet.main("Make these drafts", () -> {
                    sheet.close();
                    accept.run();
                })
                .setDisable(proposal.steps().isEmpty());
        return sheet;
    }

    void show(Proposal proposal) {
        RemarkList cautions = new RemarkList();
        cautions.show(proposal.cautions().stream()
                .map(text -> new Remark(Remark.Tone.WARNING, text))
                .toList());
        getChildren().setAll(cautions);
        for (Proposal.Step step : proposal.steps()) {
            getChildren()
                    .add(new VBox(
                            1,
                            Nodes.label(Shown.capitalized(step.level().toString()), "strong"),
                            Nodes.paragraph(String.join("\n", step.changes()), "small")));
        }
        if (proposal.steps().isEmpty()) {
            say("No level needs a correction.");
        }
    }

    void say(String text) {
        getChildren().setAll(Nodes.paragraph(text, "muted"));
    }
}
