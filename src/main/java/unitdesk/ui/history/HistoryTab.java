package unitdesk.ui.history;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import unitdesk.book.LevelLabel;
import unitdesk.filing.Development;
import unitdesk.filing.Dossier;
import unitdesk.filing.Filing;
import unitdesk.filing.Sent;
import unitdesk.ui.desk.AnswerActions;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.Editor;
import unitdesk.ui.desk.Opened;
import unitdesk.ui.desk.Position;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Tables;
import unitdesk.ui.parts.UnitTab;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** The policy's filings in the order sent, what the selected one sent or will send, and each claim's development. */
public final class HistoryTab implements UnitTab {
    /** A filing, with its position in the history, or a draft that would be one. */
    private record Line(
            Optional<Integer> position,
            ReportLevel level,
            String report,
            String kind,
            String status,
            String date,
            String file) {}

    private final Editor editor;
    private final AnswerActions answers;
    private final TableView<Line> filings = Tables.table("This unit is not among yours, so it has no history here.");
    private final FilingView records = new FilingView();
    private final DevelopmentView development = new DevelopmentView();
    private final Label dates = Nodes.label("", "muted", "small");
    private final HBox levels = Nodes.whole(Nodes.row());
    private final Node node;
    private Optional<Dossier> developed = Optional.empty();
    private boolean refreshing;

    public HistoryTab(Desk desk, Node tools) {
        editor = desk.editor();
        answers = new AnswerActions(desk);
        filings.setId("filings");
        filings.setAccessibleText("Filings, in the order sent. Enter opens one's level.");
        Tables.text(filings, "Report", 70, Line::report);
        Tables.text(filings, "Kind", 190, Line::kind);
        Tables.text(filings, "Status", 150, Line::status);
        Tables.text(filings, "Date", 95, Line::date);
        Tables.text(filings, "File", 210, Line::file);
        filings.getSelectionModel().selectedItemProperty().subscribe((before, line) -> {
            if (!refreshing && line != null) {
                editor.selectFiling(line.position);
            }
        });
        Nodes.onEnter(filings, () -> selected().ifPresent(line -> open(line.level)));
        Nodes.onDoubleClick(filings, () -> selected().ifPresent(line -> open(line.level)));
        levels.setId("levels");
        node = Nodes.scrolling(Nodes.styled(
                new VBox(
                        8,
                        Nodes.row(Nodes.label("Filings", "heading"), levels, Nodes.gap(), dates),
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
        boolean samePolicy = developed.equals(Optional.of(opened.dossier()));
        Optional<Line> draft = selected().filter(line -> samePolicy && filings.isFocused() && line.position.isEmpty());
        List<Line> lines = lines(opened.dossier());
        Optional<Integer> position =
                opened.isDraft() || draft.isPresent() ? editor.attention().filing() : answers.position();
        Optional<Line> shown = lines.stream()
                .filter(line -> position.isPresent()
                        ? line.position.equals(position)
                        : line.position.isEmpty()
                                && line.level.equals(draft.map(Line::level).orElse(opened.level())))
                .findFirst();
        refreshing = true;
        Lists.update(filings.getItems(), lines);
        Tables.fitRows(filings, 8);
        if (!shown.equals(selected())) {
            filings.getSelectionModel().clearAndSelect(shown.map(lines::indexOf).orElse(-1));
        }
        if (!samePolicy) {
            shown.ifPresent(filings::scrollTo);
        }
        refreshing = false;
        dates.setText(opened.unit()
                .header()
                .get(Header.EFFECTIVE)
                .map(day -> "The " + opened.level() + " is valued "
                        + Shown.date(opened.level().valuedOn(day)) + " and due "
                        + Shown.date(opened.level().dueOn(day)))
                .orElse(""));
        showLevels(opened);
        if (shown.isEmpty()) {
            records.showRead(opened);
        } else {
            shown.get()
                    .position
                    .ifPresentOrElse(
                            at -> records.showSent(opened, at), () -> records.showDraft(opened, shown.get().level));
        }
        if (!samePolicy) {
            developed = Optional.of(opened.dossier());
            development.show(Development.all(opened.levels()));
        }
    }

    private void showLevels(Opened opened) {
        levels.getChildren().setAll(Nodes.label("Open level", "muted", "small"));
        for (ReportLevel level : opened.dossier().levels()) {
            Button button = Nodes.button(Integer.toString(level.number()), () -> open(level), Styles.SMALL);
            button.setAccessibleText("Open the " + level);
            levels.getChildren().add(level.equals(opened.level()) ? Nodes.styled(button, Styles.ACCENT) : button);
        }
        Nodes.show(levels, opened.dossier().levels().size() > 1);
    }

    private static List<Line> lines(Dossier dossier) {
        return Stream.concat(
                        IntStream.range(0, dossier.sent().size())
                                .mapToObj(position -> line(dossier.sent().get(position), position)),
                        dossier.drafts().keySet().stream()
                                .map(level -> new Line(
                                        Optional.empty(),
                                        level,
                                        dossier.history().next(level).toString(),
                                        draftKind(dossier, level),
                                        "Draft",
                                        "",
                                        "")))
                .toList();
    }

    private static String draftKind(Dossier dossier, ReportLevel level) {
        if (dossier.last(level).isPresent()) {
            return LevelLabel.isDeletion(dossier, level) ? "Deletion" : "Correction";
        }
        return level.isFirst() ? "First report" : "Subsequent report";
    }

    private static Line line(Sent sent, int position) {
        Filing filing = sent.filing();
        String status = Shown.capitalized(sent.status().name().toLowerCase(Locale.ROOT))
                + switch (sent.source()) {
                    case EXPORT -> "";
                    case IMPORT -> " (imported)";
                    case MARKED -> " (marked)";
                };
        return new Line(
                Optional.of(position),
                filing.level(),
                filing.label(),
                sent.source() == Sent.Source.MARKED ? "Filed by other means" : filing.kind(),
                status,
                Shown.date(sent.date()),
                sent.file());
    }

    private Optional<Line> selected() {
        return Optional.ofNullable(filings.getSelectionModel().getSelectedItem());
    }

    /** The selected filing stays selected if it is of that level. */
    private void open(ReportLevel level) {
        Optional<Integer> position =
                selected().filter(line -> line.level.equals(level)).flatMap(Line::position);
        editor.open(new Position(editor.current().dossier().id(), level));
        editor.selectFiling(position);
        Nodes.focus(filings);
    }

    @Override
    public void focusStart() {
        Nodes.focus(filings);
    }
}
