package unitdesk.ui.history;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import unitdesk.check.Outgoing;
import unitdesk.filing.Filing;
import unitdesk.filing.RecordWords;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.parts.Nodes;
import unitdesk.unit.Shown;
import unitdesk.wcstat.RecordType;

/** A correction or subsequent report with each previous record beside its revision. */
final class FilingView extends VBox {
    /** The File tab has them all. */
    private static final int MOST_PAIRS = 200;

    private final Label title = Nodes.label("", "heading");
    private final Label summary = Nodes.paragraph("");
    private final GridPane pairs = Nodes.styled(new GridPane(), "pairs");
    private List<RecordWords.Comparison> shown = List.of();

    FilingView() {
        super(6);
        summary.setId("filing-summary");
        pairs.setId("filing-pairs");
        for (double share : new double[] {24, 38, 38}) {
            ColumnConstraints column = new ColumnConstraints();
            column.setPercentWidth(share);
            pairs.getColumnConstraints().add(column);
        }
        getChildren().addAll(title, summary, pairs);
    }

    void show(Opened opened) {
        Optional<Outgoing> outgoing =
                Optional.of(opened).filter(Opened::isDraft).map(Opened::outgoing);
        Optional<Filing> filing = outgoing.isPresent() ? outgoing.get().filing() : opened.filing();
        title.setText(
                opened.followsDrafts()
                        ? "What will be sent, after the drafts of the levels below"
                        : opened.isDraft() ? "What will be sent" : "What was sent");
        summary.setText(filing.map(FilingView::summary)
                .orElseGet(() -> outgoing.map(Outgoing::whyNoFiling).orElse("")));
        List<RecordWords.Comparison> comparisons = filing.filter(one -> !one.whole())
                .map(new RecordWords(opened.reference())::of)
                .orElse(List.of());
        Nodes.show(pairs, !comparisons.isEmpty());
        if (!comparisons.equals(shown)) {
            shown = comparisons;
            pairs.getChildren().clear();
            addRow("pairs-heading", "", "Previous (P)", "Revised (R)");
            comparisons.stream()
                    .limit(MOST_PAIRS)
                    .forEach(pair -> addRow(
                            "pair",
                            pair.subject(),
                            pair.previous().isEmpty() ? "(new)" : pair.previous(),
                            pair.revised().isEmpty() ? "(taken out)" : pair.revised()));
            if (comparisons.size() > MOST_PAIRS) {
                addRow("pair", "And " + (comparisons.size() - MOST_PAIRS) + " more", "See the File tab", "");
            }
        }
    }

    private void addRow(String style, String... texts) {
        pairs.addRow(
                pairs.getRowCount(),
                Stream.of(texts)
                        .map(text -> {
                            Label cell = Nodes.paragraph(text, style);
                            cell.setMaxSize(Double.MAX_VALUE, Double.MAX_VALUE);
                            return cell;
                        })
                        .toArray(Node[]::new));
    }

    private static String summary(Filing filing) {
        long previous = filing.records().stream().filter(Filing::isPrevious).count();
        long revised = filing.revised(RecordType.EXPOSURE).size()
                + (long) filing.revised(RecordType.LOSS).size();
        return "Report " + filing.label() + ": " + filing.kind().toLowerCase(Locale.ROOT)
                + filing.correctionType()
                        .map(type -> " (type " + type.code() + "), sequence "
                                + filing.number().sequence())
                        .orElse("")
                + ", with " + (previous == 0 ? "" : Shown.count(previous, "P record") + " and ")
                + Shown.count(revised, "R record") + "."
                + filing.previousLink()
                        .map(link -> " It corrects the link data, which was " + link + ".")
                        .orElse("");
    }
}
