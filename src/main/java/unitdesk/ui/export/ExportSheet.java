package unitdesk.ui.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import unitdesk.check.Severity;
import unitdesk.check.Tally;
import unitdesk.exchange.pdf.TransmittalSummary;
import unitdesk.filing.FiledUnits;
import unitdesk.filing.SameChange;
import unitdesk.filing.Sender;
import unitdesk.filing.Transmission;
import unitdesk.store.ExportedFile;
import unitdesk.store.Listing;
import unitdesk.store.Store;
import unitdesk.ui.desk.Action;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.desk.Position;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.parts.Lists;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** Chooses the drafts and the kind of file, and shows what stands in the way. */
public final class ExportSheet {
    private static final int MOST_OBSTACLES = 20;

    private final Desk desk;
    private final Sheets sheets;
    private final Set<Position> chosen = new LinkedHashSet<>();
    private final ListView<Listing> list = new ListView<>();
    private final RemarkList remarks = new RemarkList();
    private final FileKind kind;
    private final CheckBox summary = new CheckBox("Also save a one-page summary of the totals");
    private final List<ExportedFile> log;
    private final Sheet sheet;
    private final Button export;
    private final Button goToError;
    private Optional<Action> firstObstacle = Optional.empty();

    private ExportSheet(Desk desk, Sheets sheets, List<Listing> drafts) {
        this.desk = desk;
        this.sheets = sheets;
        log = desk.autosave().read(Store::exportedFiles);
        kind = new FileKind(log);
        String open =
                desk.editor().opened().map(opened -> opened.dossier().id()).orElse("");
        drafts.stream()
                .filter(draft -> draft.dossier().equals(open))
                .map(Position::of)
                .forEach(chosen::add);
        list.getItems()
                .setAll(drafts.stream()
                        .sorted(Comparator.comparing(
                                        (Listing draft) -> !draft.dossier().equals(open))
                                .thenComparing(Listing::name)
                                .thenComparing(Listing::level))
                        .toList());
        list.setId("export-drafts");
        list.getSelectionModel().selectFirst();
        list.setAccessibleText("Drafts to export. Space ticks one.");
        list.setPrefHeight(Math.min(6, drafts.size()) * 29 + 4);
        list.setMinHeight(Region.USE_PREF_SIZE);
        Lists.cells(list, this::line);
        list.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.SPACE && !list.getItems().isEmpty()) {
                event.consume();
                toggle(list.getItems().get(Math.max(0, list.getFocusModel().getFocusedIndex())));
            }
        });
        sheet = new Sheet("Export a WCSTAT file", 680, list, remarks, kind, summary).closedBy("Cancel");
        if (drafts.size() > 1) {
            sheet.aside("Tick all without errors", () -> {
                drafts.stream()
                        .filter(draft -> draft.tally().errors() == 0)
                        .map(Position::of)
                        .forEach(chosen::add);
                refresh();
            });
        }
        goToError = sheet.aside(
                "Go to the first error",
                () -> firstObstacle.ifPresent(action -> action.run().run()));
        export = sheet.main("Export…", this::export);
        refresh();
        sheet.startingAt(firstObstacle.isPresent() ? goToError : export.isDisabled() ? list : export);
    }

    public static void show(Desk desk, Sheets sheets) {
        desk.editor().endVisit();
        List<Listing> drafts = desk.library()
                .listings()
                .filter(listing -> listing.stage().isDraft())
                .toList();
        if (drafts.isEmpty()) {
            desk.prompts()
                    .tell(
                            "There is no draft to export",
                            "To change a report that was filed, open it and choose Correct. To save a file again, see Exported files in the File menu.");
            return;
        }
        desk.editor().reveal();
        sheets.show(new ExportSheet(desk, sheets, drafts).sheet);
    }

    private Node line(Listing draft) {
        CheckBox box = new CheckBox(draft.name().isEmpty() ? "New unit" : draft.name());
        box.setMnemonicParsing(false);
        box.setSelected(chosen.contains(Position.of(draft)));
        box.setFocusTraversable(false);
        box.setOnAction(event -> toggle(draft));
        String what = draft.policyNumber() + " · " + draft.level()
                + (draft.stage() == Listing.Stage.CORRECTION ? ", correction" : "");
        HBox line = Nodes.row(Nodes.growing(box), Nodes.badges(draft.tally()), Nodes.whole(Nodes.label(what, "muted")));
        line.setAccessibleText(box.getText() + ", " + what + (box.isSelected() ? ", ticked" : ""));
        return line;
    }

    private void toggle(Listing draft) {
        if (!chosen.remove(Position.of(draft))) {
            chosen.add(Position.of(draft));
        }
        refresh();
    }

    private void refresh() {
        ExportPlan plan = ExportPlan.of(desk, chosen);
        List<Remark> all = new ArrayList<>();
        plan.drafts().forEach((position, draft) -> {
            Unit unit = draft.review().unit();
            String lead = chosen.size() > 1 ? unit.title() + ", " + unit.level() + ": " : "";
            draft.refusal().ifPresent(why -> all.add(new Remark(Remark.Tone.ERROR, lead + why)));
            draft.review()
                    .obstacles()
                    .forEach(finding -> all.add(new Remark(
                            Remark.Tone.ERROR,
                            lead + unit.nameOf(finding.place()) + ": " + finding.message(),
                            List.of(new Action("Go to it", () -> goTo(position, finding.place()))))));
            unit.header()
                    .get(Header.EFFECTIVE)
                    .map(unit.level()::valuedOn)
                    .filter(day -> day.isAfter(desk.settings().reference().today())
                            && draft.filing().isPresent())
                    .ifPresent(day -> all.add(new Remark(
                            Remark.Tone.WARNING, lead + "This level is not valued until " + Shown.date(day) + ".")));
            if (!SameChange.of(
                            new FiledUnits(
                                    desk.library().get(position.dossier()),
                                    desk.settings().reference()),
                            position.level())
                    .steps()
                    .isEmpty()) {
                all.add(
                        new Remark(
                                Remark.Tone.WARNING,
                                lead
                                        + "What this corrects still stands at other levels. Open it, and choose Filing, Same change at other levels."));
            }
            draft.review().findings().stream()
                    .filter(finding -> finding.severity() == Severity.WARNING && finding.isOpen())
                    .forEach(finding -> all.add(new Remark(
                            Remark.Tone.WARNING, lead + unit.nameOf(finding.place()) + ": " + finding.message())));
            if (draft.isUnchanged()) {
                all.add(new Remark(
                        Remark.Tone.HINT,
                        lead + "Nothing differs from what was filed, so this draft is not exported."));
            }
        });
        all.sort(Comparator.comparing(Remark::tone));
        firstObstacle =
                all.stream().flatMap(remark -> remark.actions().stream()).findFirst();
        Nodes.show(goToError, firstObstacle.isPresent());
        List<Remark> shown = new ArrayList<>(all.subList(0, Math.min(all.size(), MOST_OBSTACLES)));
        if (plan.isReady() || chosen.isEmpty()) {
            shown.add(
                    chosen.isEmpty()
                            ? new Remark(Remark.Tone.HINT, "Tick the drafts that go in the file.")
                            : new Remark(Remark.Tone.SETTLED, summary(plan)));
        } else if (all.size() > MOST_OBSTACLES) {
            shown.add(new Remark(Remark.Tone.HINT, "And " + (all.size() - MOST_OBSTACLES) + " more."));
        }
        remarks.show(shown);
        export.setDisable(!plan.isReady());
        list.refresh();
    }

    private static String summary(ExportPlan plan) {
        Tally open = plan.drafts().values().stream()
                .map(draft -> draft.review().tally())
                .reduce(Tally.NONE, Tally::plus);
        long overridden = plan.drafts().values().stream()
                .flatMap(draft -> draft.review().findings().stream())
                .filter(finding -> finding.severity() == Severity.ERROR && !finding.isOpen())
                .count();
        String reports = plan.filings().stream()
                .collect(Collectors.groupingBy(
                        filing -> filing.kind().toLowerCase(Locale.ROOT), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .map(kind -> kind.getValue().size() == 1
                        ? kind.getKey() + " " + kind.getValue().get(0).label()
                        : kind.getKey() + " (" + kind.getValue().size() + ")")
                .collect(Collectors.joining(", "));
        return "Ready: " + reports + (open.total() == 0 ? "" : ", with " + open)
                + (overridden == 0 ? "" : ", with " + Shown.count(overridden, "error") + " overridden") + ".";
    }

    private void goTo(Position position, Place place) {
        sheet.close();
        desk.editor().open(position);
        desk.editor().reveal();
        desk.editor().goTo(place);
    }

    private void export() {
        SenderSheet.saved(desk).ifPresentOrElse(this::export, () -> sheets.show(SenderSheet.of(desk, this::export)));
    }

    private void export(Sender sender) {
        desk.prompts().attempt("Nothing was exported", () -> {
            ExportPlan plan = ExportPlan.of(desk, chosen);
            LocalDate today = desk.settings().reference().today();
            int sequence = 1
                    + (int) log.stream()
                            .filter(file -> file.date().equals(today))
                            .count();
            Transmission transmission =
                    new Transmission(sender, kind.type(), kind.replaces(), today, sequence, plan.filings());
            String name =
                    (plan.filings().size() == 1 ? plan.filings().get(0).link().policyNumber() : "units") + "-"
                            + transmission.version() + ".txt";
            desk.picker().toSave("Export", name, FilePicker.FileType.WCSTAT).ifPresent(file -> {
                ExportedFile written = plan.export(desk, transmission, file);
                sheet.close();
                desk.prompts()
                        .notice("Exported " + Shown.count(plan.filings().size(), "report") + " to " + written.name()
                                + (kind.type() == Transmission.Type.TEST
                                        ? ". A test files nothing, so the drafts stay."
                                        : "."));
                if (summary.isSelected()) {
                    desk.saveAs(
                            "Save the summary",
                            written.name().replaceFirst("\\.[^.]*$", "") + ".pdf",
                            FilePicker.FileType.PDF,
                            () -> TransmittalSummary.pdf(transmission, written.name()));
                }
            });
        });
    }
}
