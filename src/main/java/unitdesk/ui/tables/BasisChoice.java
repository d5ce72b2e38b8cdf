package unitdesk.ui.tables;

import java.util.List;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import unitdesk.exchange.table.LossBasis;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.Claim;
import unitdesk.unit.Shown;

/** Asks whether a loss run's amounts are gross or net. It shows only where that matters, and assumes neither. */
final class BasisChoice extends VBox {
    private static final int MOST_NAMED = 5;

    private final ToggleGroup group = new ToggleGroup();
    private final Label question = Nodes.paragraph("", "strong");
    private final RadioButton gross = option("Gross: take it off again", LossBasis.GROSS);

    BasisChoice(Runnable changed) {
        super(6);
        setId("loss-basis");
        getChildren()
                .addAll(question, new HBox(24, gross, option("Net: it has been taken off already", LossBasis.NET)));
        group.selectedToggleProperty().subscribe((before, now) -> changed.run());
    }

    private RadioButton option(String text, LossBasis basis) {
        RadioButton option = new RadioButton(text);
        option.setUserData(basis);
        option.setToggleGroup(group);
        return option;
    }

    void ask(List<Claim> claims) {
        Nodes.show(this, !claims.isEmpty());
        question.setText("A recovery or fraud has come off "
                + claims.stream()
                        .limit(MOST_NAMED)
                        .map(claim -> claim.entry(Claim.NUMBER).text()
                                + (claim.offsets().isEmpty() ? "" : " (" + Shown.list(claim.offsets(), "and") + ")"))
                        .collect(Collectors.joining(", "))
                + (claims.size() > MOST_NAMED ? " and " + (claims.size() - MOST_NAMED) + " more" : "")
                + ". Are this table's amounts gross or net?");
    }

    LossBasis basis() {
        return group.getSelectedToggle() == null
                ? LossBasis.UNSAID
                : (LossBasis) group.getSelectedToggle().getUserData();
    }

    boolean isOpen() {
        return isVisible() && basis() == LossBasis.UNSAID;
    }

    Node first() {
        return gross;
    }
}
