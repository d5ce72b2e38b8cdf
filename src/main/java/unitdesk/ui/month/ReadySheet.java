package unitdesk.ui.month;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import unitdesk.book.ExportPlan;
import unitdesk.book.ExportPlanner;
import unitdesk.book.PlannedReport;
import unitdesk.book.Progress;
import unitdesk.check.Tally;
import unitdesk.filing.Filing;
import unitdesk.filing.Transmission;
import unitdesk.month.ImportDoubts;
import unitdesk.ui.desk.Prompts;
import unitdesk.ui.desk.Remark;
import unitdesk.ui.export.BureauFiles;
import unitdesk.ui.export.TiedOut;
import unitdesk.ui.parts.RemarkList;
import unitdesk.ui.parts.Sheet;
import unitdesk.ui.parts.Sheets;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.wcstat.RecordType;

/** Exports all of some reports that are ready, having said what goes to each bureau and what stays behind. */
final class ReadySheet {
    private final ExportPlan plan;
    private final List<Remark> remarks = new ArrayList<>();

    /** Works the plan out, off the window's thread. */
    private ReadySheet(List<WorkRow> scope, ExportPlanner planner, Progress progress) {
        Map<String, List<String>> left = new TreeMap<>();
        Map<String, Set<ReportLevel>> chosen = new LinkedHashMap<>();
        for (WorkRow row : scope) {
            if (row.isReady()) {
                chosen.merge(
                        row.report().orElseThrow().dossier(),
                        Set.of(row.level()),
                        (levels, one) ->
                                Stream.concat(levels.stream(), one.stream()).collect(Collectors.toSet()));
            } else if (row.isDraft() || row.status() == WorkRow.Status.TO_START) {
                left.computeIfAbsent(row.isDraft() ? row.held() : "Not started", any -> new ArrayList<>())
                        .add(row.policyNumber());
            }
        }
        ExportPlan planned = planner.plan(chosen, progress);
        // Leaving a draft behind may stop another that goes on from it.
        while (!planned.reports().stream().allMatch(PlannedReport::isReady)) {
            for (PlannedReport report :
                    planned.reports().stream().filter(one -> !one.isReady()).toList()) {
                left.computeIfAbsent(
                                report.refusal()
                                        .orElse(
                                                report.isUnchanged()
                                                        ? "Nothing differs from what was filed"
                                                        : "Has errors"),
                                any -> new ArrayList<>())
                        .add(number(report));
                chosen.computeIfPresent(
                        report.dossier(),
                        (id, levels) -> levels.stream()
                                .filter(level -> !level.equals(report.unit().level()))
                                .collect(Collectors.toSet()));
            }
            planned = planner.plan(chosen, progress);
        }
        plan = planned;
        plan.byBureau().forEach(this::describe);
        left.forEach((why, policies) -> remarks.add(new Remark(
                Remark.Tone.WARNING,
                Shown.count(policies.size(), "report") + " left out. " + why.replaceFirst("\\.$", "") + ": "
                        + Shown.some(policies) + ".")));
        if (!left.isEmpty()) {
            remarks.add(new Remark(Remark.Tone.HINT, "Open a report to mend it, or to export it as it is."));
        }
        TiedOut.remark(plan.reports()).ifPresent(remarks::add);
        cautions();
    }

    private static String number(PlannedReport report) {
        return report.unit().header().entry(Header.POLICY_NUMBER).text();
    }

    private void describe(ExportPlan file) {
        List<Filing> filings = file.filings();
        remarks.add(new Remark(
                Remark.Tone.SETTLED,
                filings.get(0).link().state().fullName() + ": "
                        + Shown.list(
                                filings.stream()
                                        .collect(Collectors.groupingBy(
                                                Filing::kind, LinkedHashMap::new, Collectors.counting()))
                                        .entrySet()
                                        .stream()
                                        .map(kind -> Shown.count(
                                                kind.getValue(), kind.getKey().toLowerCase(Locale.ROOT)))
                                        .toList(),
                                "and")
                        + ", with "
                        + Shown.count(
                                filings.stream()
                                        .mapToLong(filing ->
                                                filing.revised(RecordType.LOSS).size())
                                        .sum(),
                                "claim")
                        + "."));
    }

    private void cautions() {
        List<String> corrections = plan.reports().stream()
                .filter(report -> report.filing().orElseThrow().number().isCorrection())
                .map(report -> number(report) + " (" + report.effect() + ")")
                .toList();
        if (!corrections.isEmpty()) {
            remarks.add(new Remark(Remark.Tone.CHANGED, "Corrections: " + Shown.some(corrections) + "."));
        }
        Tally open = plan.reports().stream()
                .map(report -> Tally.of(report.findings()))
                .reduce(Tally.NONE, Tally::plus);
        if (open.total() > 0) {
            remarks.add(new Remark(
                    Remark.Tone.WARNING, "What goes out has " + open + ". Problems, in the worklist, lists them."));
        }
        List<String> twice = ImportDoubts.underTwoPolicies(
                plan.reports().stream().map(PlannedReport::unit).toList());
        if (!twice.isEmpty()) {
            remarks.add(new Remark(
                    Remark.Tone.WARNING, "These claims go out under two policies: " + Shown.some(twice) + "."));
        }
        List<String> carriers = plan.filings().stream()
                .map(filing -> filing.link().carrier())
                .distinct()
                .toList();
        if (carriers.size() > 1) {
            remarks.add(
                    new Remark(Remark.Tone.WARNING, "The reports are of the carriers " + Shown.some(carriers) + "."));
        }
        if (plan.reports().size() > 1
                && plan.reports().stream()
                        .allMatch(report -> report.unit().losses().isEmpty())) {
            remarks.add(new Remark(
                    Remark.Tone.WARNING,
                    "None of these reports has a claim. If there is a loss run, import it first."));
        }
        if (plan.reports().isEmpty()) {
            remarks.add(0, new Remark(Remark.Tone.HINT, "None of these reports is ready to go out."));
        }
    }

    static void show(ExportPlanner planner, BureauFiles files, Prompts prompts, Sheets sheets, List<WorkRow> scope) {
        prompts.inBackground(
                "Working out the reports",
                "The reports could not be worked out",
                progress -> new ReadySheet(scope, planner, progress),
                ready -> sheets.show(ready.sheet(files)));
    }

    private Sheet sheet(BureauFiles files) {
        RemarkList list = new RemarkList();
        list.setId("export-plan");
        list.show(remarks);
        CheckBox zipped = new CheckBox("Zip each file");
        CheckBox test = new CheckBox("As a test, which files nothing");
        Sheet sheet = new Sheet("Export all that are ready", 760, list, zipped, test).closedBy("Cancel");
        if (!plan.reports().isEmpty()) {
            sheet.main(
                    "Export…",
                    () -> files.export(
                            plan,
                            new BureauFiles.Kind(
                                    test.isSelected() ? Transmission.Type.TEST : Transmission.Type.STANDARD,
                                    "",
                                    zipped.isSelected()),
                            written -> {}));
        }
        return sheet;
    }
}
