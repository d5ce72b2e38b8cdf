package unitdesk.ui.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import javafx.concurrent.Task;
import javafx.scene.control.Label;
import javafx.scene.control.ProgressBar;
import unitdesk.exchange.Contents;
import unitdesk.filing.History;
import unitdesk.filing.Link;
import unitdesk.reference.Reference;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.desk.UnitActions;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Opens files off the window's thread. A unit file's units become drafts; a WCSTAT file goes to review. */
public final class FileOpener {
    private record Read(List<Unit> units, Optional<ReviewedFile> review) {}

    private final Desk desk;
    private final Sheets sheets;
    private final ReviewPane pane;

    public FileOpener(Desk desk, Sheets sheets, ReviewPane pane) {
        this.desk = desk;
        this.sheets = sheets;
        this.pane = pane;
    }

    public void choose() {
        desk.picker()
                .toOpen("Open a WCSTAT or unit file", FilePicker.FileType.REPORTS)
                .ifPresent(file -> open(List.of(file)));
    }

    public void open(List<Path> files) {
        desk.editor().endVisit();
        Reading task =
                new Reading(files, desk.settings().reference(), desk.library().histories());
        ProgressBar bar = Nodes.growing(new ProgressBar());
        bar.progressProperty().bind(task.progressProperty());
        Label doing = Nodes.label("", "muted");
        doing.textProperty().bind(task.messageProperty());
        Sheet sheet = new Sheet(
                        "Opening " + (files.size() == 1 ? files.get(0).getFileName() : files.size() + " files"),
                        460,
                        bar,
                        doing)
                .closedBy("Cancel")
                .whenClosed(task::cancel);
        task.setOnSucceeded(event -> {
            sheet.close();
            show(task.getValue());
            RecentFiles.add(desk.settings(), files);
        });
        task.setOnFailed(event -> {
            sheet.close();
            Throwable cause = task.getException();
            if (!(cause instanceof BadInputException)) {
                throw new IllegalStateException("A file could not be opened", cause);
            }
            desk.prompts().tell("The file was not opened", String.valueOf(cause.getMessage()));
        });
        sheets.show(sheet);
        Thread reader = new Thread(task, "open");
        reader.setDaemon(true);
        reader.start();
    }

    private void show(Read read) {
        if (!read.units.isEmpty()) {
            pane.close();
            new UnitActions(desk).addDrafts("Open file", read.units);
            desk.noticeWithUndo("Added " + Shown.count(read.units.size(), "draft") + ".");
        }
        read.review.ifPresent(file -> {
            if (file.reports().isEmpty()) {
                desk.prompts()
                        .tell(
                                "The file has no report that can be opened",
                                file.name() + "\n\n" + file.problemsInWords());
            } else {
                pane.open(file);
            }
        });
    }

    private static final class Reading extends Task<Read> {
        private final List<Path> files;
        private final Reference reference;
        private final Function<Link, History> own;

        Reading(List<Path> files, Reference reference, Function<Link, History> own) {
            this.files = files;
            this.reference = reference;
            this.own = own;
        }

        @Override
        protected Read call() {
            updateMessage("Reading…");
            List<Contents> all = files.stream()
                    .map(file -> Contents.read(file, reference.parser()))
                    .toList();
            List<Contents> wcstat =
                    all.stream().filter(contents -> contents.units().isEmpty()).toList();
            int total = wcstat.stream()
                    .mapToInt(contents -> contents.filings().size())
                    .sum();
            return new Read(
                    all.stream().flatMap(contents -> contents.units().stream()).toList(),
                    wcstat.isEmpty()
                            ? Optional.empty()
                            : Optional.of(ReviewedFile.of(wcstat, reference, own, done -> checked(done, total))));
        }

        private void checked(int done, int total) {
            if (isCancelled()) {
                throw new CancellationException();
            }
            updateProgress(done, total);
            updateMessage("Checked " + done + " of " + Shown.count(total, "report"));
        }
    }
}
