package unitdesk.ui.month;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import unitdesk.book.ExportPlanner;
import unitdesk.book.Progress;
import unitdesk.exchange.table.TableSource;
import unitdesk.exchange.table.Target;
import unitdesk.month.Listed;
import unitdesk.month.Month;
import unitdesk.month.Report;
import unitdesk.reference.CarrierList;
import unitdesk.ui.desk.BookActions;
import unitdesk.ui.desk.Defaults;
import unitdesk.ui.desk.Desk;
import unitdesk.ui.desk.FilePicker;
import unitdesk.ui.desk.FilingActions;
import unitdesk.ui.desk.FormModel;
import unitdesk.ui.desk.Position;
import unitdesk.ui.desk.UnitActions;
import unitdesk.ui.export.BureauFiles;
import unitdesk.ui.parts.FormView;
import unitdesk.ui.parts.Nodes;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.ui.tables.Imports;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Values;

/** The steps of a month, each for some rows of the worklist. */
@Internal
public record MonthSteps(Desk desk, Sheets sheets) {
    private static final String CHARGES_ASKED = "charges-asked";

    private record Source(String name, Target target, TableSource table) {}

    public void importPolicies() {
        CarrierList list = CarrierList.POLICIES;
        desk.picker()
                .toOpen("Import a policy list", FilePicker.FileType.TABLES)
                .ifPresent(file -> new Imports(desk, sheets).intoList(file, list, read -> {
                    List<Values> before = desk.settings().reference().carrier().rows(list);
                    desk.undoHistory()
                            .perform(
                                    "The policy list",
                                    () -> desk.settings().setList(list, before),
                                    () -> desk.settings()
                                            .setList(list, list.columns().merge(before, read.values())));
                    desk.noticeWithUndo(read.summary(true));
                }));
    }

    /** A report that no one has begun is started. */
    void open(WorkRow row) {
        if (row.origin() instanceof WorkRow.Unbegun unbegun) {
            new UnitActions(desk).newUnit(unbegun.policy());
            return;
        }
        Report report = row.report().orElseThrow();
        desk.editor().open(new Position(report.dossier(), report.level()));
        if (!desk.editor().current().level().equals(report.level())
                && new FilingActions(desk).nextLevels().contains(report.level())) {
            new FilingActions(desk).nextReport(report.level());
        } else {
            desk.editor().goTo(Place.header(Header.POLICY_NUMBER));
        }
    }

    void start(List<WorkRow> scope) {
        if (scope.stream().noneMatch(row -> row.status() == WorkRow.Status.TO_START)) {
            desk.prompts()
                    .tell(
                            "There is nothing to start",
                            "A report can be started here once its valuation date has come. First reports come from the policy list, and later ones from policies with an open claim. Enter on a row starts it sooner.");
            return;
        }
        withCharges(scope, () -> {
            Month month = new BookActions(desk).month();
            new BookActions(desk)
                    .commit(
                            "Start reports",
                            month.book(),
                            progress -> String.join(" ", start(month, scope, progress)),
                            () -> {});
        });
    }

    /** Says what it has done. */
    private static List<String> start(Month month, List<WorkRow> scope, Progress progress) {
        List<WorkRow> rows = scope.stream()
                .filter(row -> row.status() == WorkRow.Status.TO_START)
                .toList();
        List<String> gaps = new ArrayList<>();
        for (int at = 0; at < rows.size(); at++) {
            progress.at(at, rows.size());
            WorkRow row = rows.get(at);
            if (row.origin() instanceof WorkRow.Unbegun unbegun) {
                month.startFirst(unbegun.policy());
            } else if (month.book()
                    .get(row.report().orElseThrow().dossier())
                    .history()
                    .missing(row.level())
                    .isPresent()) {
                gaps.add(row.policyNumber());
            } else {
                month.startNext(row.report().orElseThrow());
            }
        }
        return Stream.of(
                        rows.isEmpty()
                                ? ""
                                : "Started " + Shown.count(rows.size() - (long) gaps.size(), "report") + ".",
                        gaps.isEmpty()
                                ? ""
                                : "Not started, since an earlier report is missing from the history: "
                                        + Shown.some(gaps) + ".")
                .filter(words -> !words.isEmpty())
                .toList();
    }

    /** A first report without the carrier's usual charges would be wrong in silence, so they are asked for once. */
    private void withCharges(List<WorkRow> scope, Runnable then) {
        Defaults before = desk.settings().defaults();
        if (desk.settings().text(CHARGES_ASKED).isPresent()
                || Defaults.charges().stream().allMatch(before::has)
                || scope.stream()
                        .noneMatch(row -> row.status() == WorkRow.Status.TO_START
                                && row.level().isFirst())) {
            then.run();
            return;
        }
        FormModel model = new FormModel(before.values(), desk.settings().parser());
        FormView form = FormView.of(model, Defaults.charges(), 4);
        Sheet sheet = new Sheet(
                        "What does every policy charge?",
                        680,
                        Nodes.paragraph(
                                "Each first report starts with these rows. Leave out what you do not charge, or what your audit has rows for. They are kept under Tools, Settings.",
                                "muted"),
                        form)
                .startingAt(form.first().control())
                .closedBy("Cancel");
        Button go = sheet.main(
                "Go on",
                () -> Defaults.charges().stream()
                        .filter(model.values()::isInvalid)
                        .findFirst()
                        .ifPresentOrElse(form::focus, () -> {
                            sheet.close();
                            desk.settings()
                                    .setDefaults(new Defaults(model.values().settled()));
                            desk.settings().setText(CHARGES_ASKED, "yes");
                            then.run();
                        }));
        form.pastTheEnd(go::requestFocus);
        sheets.show(sheet);
    }

    /** Imports an audit or a loss run. Due reports that were not started yet are started in the same step. */
    void importFiles(List<WorkRow> scope, List<WorkRow> all) {
        withCharges(scope, () -> {
            List<Path> files = desk.picker()
                    .toOpenSeveral("Import an audit and a loss run: choose one or both", FilePicker.FileType.TABLES);
            Month month = new BookActions(desk).month();
            List<String> said = new ArrayList<>();
            if (!files.isEmpty()) {
                desk.prompts()
                        .inBackground(
                                "Reading the tables",
                                "Nothing was imported",
                                progress -> {
                                    List<Source> sources = files.stream()
                                            .map(file -> source(
                                                    String.valueOf(file.getFileName()),
                                                    TableSource.read(file, Target.LOSSES.fields())))
                                            .sorted(Comparator.comparing(Source::target))
                                            .toList();
                                    said.addAll(start(month, scope, progress));
                                    gather(month, scope, all);
                                    return sources;
                                },
                                sources -> preview(month, sources, 0, said));
            }
        });
    }

    private static Source source(String name, TableSource table) {
        return new Source(name, table.kind(), table);
    }

    /** Corrections and what is not yet valued are left alone. */
    private static void gather(Month month, List<WorkRow> scope, List<WorkRow> all) {
        LocalDate today = month.book().reference().today();
        Set<WorkRow> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        Set<String> goingOn = all.stream()
                .filter(WorkRow::owed)
                .flatMap(row -> row.report().stream())
                .map(Report::dossier)
                .collect(Collectors.toSet());
        Map<String, WorkRow> closed = new LinkedHashMap<>();
        for (WorkRow row : scope) {
            if (row.isDraft() && !row.isCorrection() && row.isValued(today)) {
                month.include(row.report().orElseThrow());
                taken.add(row);
            } else if (row.status() == WorkRow.Status.TO_START) {
                taken.add(row);
            }
        }
        // A closed policy has no due row to choose, so each is watched. It goes on from its highest level.
        all.forEach(row -> row.report()
                .map(Report::dossier)
                .filter(id -> !goingOn.contains(id))
                .ifPresent(id ->
                        closed.merge(id, row, (one, other) -> one.level().compareTo(other.level()) > 0 ? one : other)));
        all.stream()
                .filter(row -> row.owed() && row.isValued(today) && !taken.contains(row))
                .map(WorkRow::policyNumber)
                .forEach(month::passOver);
        closed.forEach((id, row) -> row.effective()
                .flatMap(effective ->
                        Month.Closed.after(row.policyNumber(), new Report(id, row.level()), effective, today))
                .ifPresent(month::watch));
        Set<List<Object>> terms = taken.stream()
                .map(row -> List.<Object>of(row.policyNumber(), row.effective()))
                .collect(Collectors.toSet());
        all.stream()
                .filter(row -> !terms.contains(List.<Object>of(row.policyNumber(), row.effective())))
                .forEach(row -> row.effective().ifPresent(day -> month.know(row.policyNumber(), day)));
        Set<List<Object>> states = taken.stream()
                .map(row -> List.<Object>of(row.policyNumber(), row.effective(), row.state()))
                .collect(Collectors.toSet());
        all.stream()
                .filter(row -> terms.contains(List.<Object>of(row.policyNumber(), row.effective()))
                        && !states.contains(List.<Object>of(row.policyNumber(), row.effective(), row.state())))
                .forEach(row -> month.knowOfOtherState(row.policyNumber()));
        for (WorkRow row : all) {
            if (row.status() == WorkRow.Status.AWAITING || row.status() == WorkRow.Status.ACCEPTED) {
                row.report()
                        .ifPresent(report ->
                                row.effective().ifPresent(day -> month.knowAsFiled(row.policyNumber(), report, day)));
            }
        }
    }

    /** Nothing is kept until the last table has been accepted. */
    private void preview(Month month, List<Source> sources, int at, List<String> said) {
        Source source = sources.get(at);
        String title = "Import " + source.name + (source.target == Target.EXPOSURES ? ", an audit" : ", a loss run")
                + (sources.size() > 1 ? " (" + (at + 1) + " of " + sources.size() + ")" : "");
        new Imports(desk, sheets).intoMonth(title, source.target, source.table, month, read -> {
            said.add(read.summary(true));
            if (at + 1 == sources.size()) {
                new BookActions(desk)
                        .commit(
                                "Import",
                                month.book(),
                                progress -> {
                                    month.apply(read);
                                    return String.join(" ", said);
                                },
                                () -> {});
            } else {
                desk.prompts()
                        .inBackground(
                                "Importing",
                                "Nothing was imported",
                                progress -> {
                                    month.apply(read);
                                    return at + 1;
                                },
                                next -> preview(month, sources, next, said));
            }
        });
    }

    /** Starts invented policies that are due now, and previews their audit and loss run. The carrier's own list stays as it is. */
    public void trySample() {
        SampleMonth sample = new SampleMonth(desk.settings().reference());
        Month month = new Month(
                desk.library().book(), new Listed(desk.settings().reference(), Optional.empty()), state -> List.of());
        sample.policies().forEach(month::startFirst);
        preview(
                month,
                List.of(
                        source("the sample's payroll", TableSource.of(sample.audit(), Target.EXPOSURES.fields())),
                        source("the sample's claims", TableSource.of(sample.lossRun(), Target.LOSSES.fields()))),
                0,
                new ArrayList<>(List.of("Started " + Shown.count(month.drafts().size(), "report") + ".")));
    }

    void export(List<WorkRow> scope) {
        ReadySheet.show(
                new ExportPlanner(desk.library().shelf(), desk.settings().reference()),
                new BureauFiles(desk, sheets),
                desk.prompts(),
                sheets,
                scope);
    }

    void answer(List<WorkRow> scope) {
        AnswerSheet.show(desk.library(), new BookActions(desk), desk.prompts(), sheets, scope);
    }
}
