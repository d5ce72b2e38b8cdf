package unitdesk.ui.history;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.VBox;
import unitdesk.filing.Development;
import unitdesk.filing.Dossier;
import unitdesk.filing.Filing;
import unitdesk.filing.History;
import unitdesk.filing.Sent;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Position;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Tables;
import unitdesk.ui.parts.UnitTab;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** The policy's filings, the records that the open draft would add to them, and each claim's development. */
public final class HistoryTab implements UnitTab {
    /** A filing, or a draft that would be one. */
    private record Line(ReportLevel level, String report, String kind, String status, String date, String file) {}

    private final Desk desk;
    private final TableView<Line> filings = Tables.table("This unit is not among yours, so it has no history here.");
    private final FilingView records = new FilingView();
    private final DevelopmentView development = new DevelopmentView();
    private final Label dates = Nodes.label("", "muted", "small");
    private final Node node;

    public HistoryTab(Desk desk, Node tools) {
        this.desk = desk;
        filings.setId("filings");
        filings.setAccessibleText("Filings. Enter opens one's level.");
        Tables.text(filings, "Report", 70, Line::report);
        Tables.text(filings, "Kind", 190, Line::kind);
        Tables.text(filings, "Status", 150, Line::status);
        Tables.text(filings, "Date", 95, Line::date);
        Tables.text(filings, "File", 210, Line::file);
        Nodes.onEnter(filings, this::openSelected);
        Nodes.onDoubleClick(filings, this::openSelected);
        node = Nodes.scrolling(Nodes.styled(
                new VBox(
                        8,
                        Nodes.row(Nodes.label("Filings", "heading"), Nodes.gap(), dates),
                        filings,
                        tools,
                        records,
                        development),
                "page"));
    }

    @Override
    public Node node() {
        return node;
    }

    @Override
    public void refresh(Opened opened) {
        List<Line> lines = lines(opened.dossier());
        Lists.update(filings.getItems(), lines);
        Tables.fitRows(filings, 8);
        filings.getSelectionModel()
                .clearAndSelect(lines.stream().map(Line::level).toList().lastIndexOf(opened.level()));
        dates.setText(opened.unit()
                .header()
                .get(Header.EFFECTIVE)
                .map(day -> "The " + opened.level() + " is valued "
                        + Shown.date(opened.level().valuedOn(day)) + " and due "
                        + Shown.date(opened.level().dueOn(day)))
                .orElse(""));
        records.show(opened);
        development.show(Development.all(opened.filedUnits()));
    }

    private static List<Line> lines(Dossier dossier) {
        History history = dossier.history();
        return Stream.concat(
                        dossier.sent().stream()
                                .sorted(Comparator.comparing(
                                        sent -> sent.filing().number()))
                                .map(HistoryTab::line),
                        dossier.drafts().keySet().stream()
                                .map(level -> new Line(
                                        level,
                                        history.next(level).toString(),
                                        draftKind(history, level),
                                        "Draft",
                                        "",
                                        "")))
                .sorted(Comparator.comparing(Line::level))
                .toList();
    }

    private static String draftKind(History history, ReportLevel level) {
        return history.last(level).isPresent() ? "Correction" : level.isFirst() ? "First report" : "Subsequent report";
    }

    private static Line line(Sent sent) {
        Filing filing = sent.filing();
        String status = switch (sent.source()) {
            case EXPORT -> Shown.capitalized(sent.status().name().toLowerCase(Locale.ROOT));
            case IMPORT -> "Accepted (imported)";
            case MARKED -> "Accepted (marked)";
        };
        return new Line(
                filing.level(),
                filing.label(),
                sent.source() == Sent.Source.MARKED ? "Filed by other means" : filing.kind(),
                status,
                Shown.date(sent.date()),
                sent.file());
    }

    private void openSelected() {
        Optional.ofNullable(filings.getSelectionModel().getSelectedItem())
                .ifPresent(line -> desk.editor()
                        .open(new Position(desk.editor().current().dossier().id(), line.level())));
    }

    @Override
    public void focusStart() {
        Nodes.focus(filings);
    }
}
