package unitdesk.ui.tables;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ProgressBar;
import javafx.scene.control.TableView;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import unitdesk.exchange.table.Preview;
import unitdesk.exchange.table.Question;
import unitdesk.exchange.table.TableAnswers;
import unitdesk.store.Autosave;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.Prompts;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.Background;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Tables;
import unitdesk.unit.Field;

/** Shows a table as it would be imported, asks what is in doubt, and shows what would change. Each answer has it worked out again. */
final class ImportSheet<P extends Preview> {
    private static final int MILLIS_TO_WAIT = 150;

    private final Prompts prompts;
    private final Function<TableAnswers, P> work;
    private final PreviewGrid grid;
    private final QuestionsPane questions = new QuestionsPane(this::answer);
    private final RemarkList remarks = new RemarkList();
    private final TableView<Preview.Change> changes = Tables.table("Nothing changes.");
    private final ProgressBar bar = Background.bar();
    private final Sheet sheet;
    private final Button accept;
    private TableAnswers answers;
    private Optional<P> preview = Optional.empty();
    private boolean working;

    /** {@code work} is called off the window's thread. */
    ImportSheet(
            String title,
            List<Field<?>> fields,
            TableAnswers answers,
            Function<TableAnswers, P> work,
            RememberedAnswers remembered,
            Prompts prompts,
            Consumer<P> use) {
        this.prompts = prompts;
        this.work = work;
        this.answers = answers;
        grid = new PreviewGrid(fields, this::answer);
        changes.setId("import-changes");
        changes.setAccessibleText("What the import changes");
        Tables.text(changes, "Changes", 110, Preview.Change::subject);
        Tables.text(changes, "What", 140, Preview.Change::what);
        Tables.figure(changes, "From", 100, Preview.Change::from);
        Tables.figure(changes, "To", 100, Preview.Change::to);
        changes.setPrefWidth(460);
        Nodes.show(bar, false);
        sheet = new Sheet(
                        title,
                        1180,
                        questions,
                        grid,
                        new HBox(10, Nodes.growing(new VBox(4, bar, remarks)), Nodes.whole(changes)))
                .closedBy("Cancel");
        accept = sheet.main(
                "Import",
                () -> preview.ifPresent(ready -> {
                    remembered.keep(this.answers);
                    sheet.close();
                    use.accept(ready);
                }));
    }

    void offer(Question question, String chosen) {
        questions.offer(question, chosen);
    }

    /** The sheet, with a first preview that has been worked out already. */
    Sheet showing(P first) {
        show(first);
        if (first.mapping().stream()
                .flatMap(Optional::stream)
                .anyMatch(field ->
                        answers.words().keySet().stream().anyMatch(word -> word.startsWith(field.key() + ".")))) {
            offerToForget();
        }
        return sheet.startingAt(
                first.questions().isEmpty() && !accept.isDisabled()
                        ? accept
                        : questions.firstOpen().orElse(grid));
    }

    private void offerToForget() {
        Button again = sheet.aside("Ask about words again", () -> answer(said -> said.withWords(Map.of())));
        again.setTooltip(new Tooltip("Sets aside what was answered for earlier tables, so that it can be changed."));
    }

    private void answer(UnaryOperator<TableAnswers> change) {
        answers = change.apply(answers);
        if (!working) {
            workOut();
        }
    }

    /** One preview is worked out at a time, since each may be large. Answers that come meanwhile are taken up after it. */
    private void workOut() {
        TableAnswers asked = answers;
        CompletableFuture<P> result = Background.start(() -> work.apply(asked));
        working = true;
        if (!Background.isDoneWithin(result, MILLIS_TO_WAIT)) {
            accept.setDisable(true);
            Nodes.show(bar, true);
        }
        Background.whenDone(result, () -> {
            working = false;
            if (!asked.equals(answers)) {
                workOut();
                return;
            }
            Nodes.show(bar, false);
            accept.setDisable(true);
            prompts.attempt("The table cannot be read so", () -> show(Autosave.await(result)));
        });
    }

    private void show(P next) {
        preview = Optional.of(next);
        grid.show(next);
        questions.show(
                Stream.concat(next.questions().stream(), next.offers().stream()).toList());
        changes.getItems().setAll(next.changes());
        Tables.fitRows(changes, 8);
        changes.setMaxHeight(Region.USE_PREF_SIZE);
        Nodes.show(changes, !next.changes().isEmpty());
        List<Remark> all = new ArrayList<>();
        boolean ready = next.obstacle().isEmpty() && next.questions().isEmpty();
        if (next.obstacle().isEmpty()) {
            boolean clean = next.notes().stream().noneMatch(note -> note.weight() == Preview.Weight.ERROR);
            all.add(
                    !ready
                            ? new Remark(
                                    Remark.Tone.INQUIRY,
                                    "Answer "
                                            + (next.questions().size() == 1
                                                    ? "the question"
                                                    : "the " + next.questions().size() + " questions")
                                            + " above to go on.")
                            : new Remark(clean ? Remark.Tone.SETTLED : Remark.Tone.WARNING, next.summary(false)));
        }
        next.notes().stream()
                .filter(note -> note.weight() != Preview.Weight.HINT)
                .map(this::remark)
                .forEach(all::add);
        next.obstacle().ifPresent(words -> all.add(new Remark(Remark.Tone.ERROR, words)));
        String hints = next.notes().stream()
                .filter(note -> note.weight() == Preview.Weight.HINT)
                .map(Preview.Note::text)
                .collect(Collectors.joining(" "));
        if (!hints.isEmpty()) {
            all.add(new Remark(Remark.Tone.HINT, hints));
        }
        remarks.show(all);
        accept.setDisable(!ready);
    }

    private Remark remark(Preview.Note note) {
        Remark.Tone tone = switch (note.weight()) {
            case ERROR -> Remark.Tone.ERROR;
            case WARNING -> Remark.Tone.WARNING;
            case HINT -> Remark.Tone.HINT;
            case GOOD -> Remark.Tone.SETTLED;
        };
        return new Remark(
                tone,
                note.text(),
                note.cell().map(cell -> new Action("Show", () -> grid.showCell(cell))).stream()
                        .toList());
    }
}
