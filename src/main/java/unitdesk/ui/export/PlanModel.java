package unitdesk.ui.export;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import unitdesk.book.ExportPlan;
import unitdesk.book.PlannedReport;
import unitdesk.check.Finding;
import unitdesk.check.Rule;
import unitdesk.check.Severity;
import unitdesk.check.Tally;
import unitdesk.filing.Filing;
import unitdesk.ui.desk.Remark;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;
import unitdesk.unit.State;
import unitdesk.unit.Unit;

/**
 * A plan in the words of the export sheet. Of thousands of reports only the first few are put into words.
 *
 * @param problems what stands in the way or deserves a look, gravest first
 * @param verdict whether it is ready, or how many problems are left unsaid; or empty
 */
record PlanModel(
        ExportPlan plan,
        boolean ready,
        List<Problem> problems,
        String verdict,
        Optional<Remark> tiedOut,
        boolean bothStates) {
    private static final int MOST_PROBLEMS = 20;

    /** Something to say of a report, and the field that it is at, if any. */
    record Problem(Remark.Tone tone, PlannedReport report, String text, Optional<Place> place) {}

    /** What is said of one report. A tick changes one of thousands, so the others' are kept. */
    record Digest(List<Problem> problems, Tally open, long overridden, Optional<State> state, String kind) {
        static Digest of(PlannedReport report, LocalDate today) {
            List<Problem> problems = new ArrayList<>();
            add(report, today, problems);
            // The warnings about a whole report are no findings, and count too.
            Tally open = problems.stream()
                    .filter(problem -> problem.tone == Remark.Tone.WARNING && problem.place.isEmpty())
                    .map(problem -> Tally.of(Severity.WARNING))
                    .reduce(
                            Tally.of(report.findings().stream()
                                    .filter(Finding::isOpen)
                                    .toList()),
                            Tally::plus);
            return new Digest(
                    List.copyOf(problems),
                    open,
                    report.findings().stream()
                            .filter(finding -> finding.severity() == Severity.ERROR
                                    && !finding.isOpen()
                                    && finding.rule() != Rule.DRAFT_CONFLICT)
                            .count(),
                    report.filing().map(filing -> filing.link().state()),
                    report.filing().map(Filing::kind).orElse(""));
        }
    }

    static PlanModel of(ExportPlan plan, Function<PlannedReport, Digest> digestOf) {
        List<Problem> problems = new ArrayList<>();
        Set<State> states = EnumSet.noneOf(State.class);
        plan.resent().forEach(found -> states.add(found.sent().filing().link().state()));
        Map<String, List<PlannedReport>> kinds = new LinkedHashMap<>();
        Tally open = Tally.NONE;
        long overridden = 0;

        for (PlannedReport report : plan.reports()) {
            Digest digest = digestOf.apply(report);
            problems.addAll(digest.problems);
            open = open.plus(digest.open);
            overridden += digest.overridden;

            if (digest.state.isPresent()) {
                kinds.computeIfAbsent(digest.kind, any -> new ArrayList<>()).add(report);
            }
            digest.state.ifPresent(states::add);
        }
        problems.sort(Comparator.comparing(Problem::tone));
        boolean ready = plan.isReady();
        String more = problems.size() > MOST_PROBLEMS ? "And " + (problems.size() - MOST_PROBLEMS) + " more. " : "";
        return new PlanModel(
                plan,
                ready,
                problems.stream().limit(MOST_PROBLEMS).toList(),
                (more + (ready ? summary(kinds, open, overridden) : "")).strip(),
                TiedOut.remark(plan.reports()),
                states.size() > 1);
    }

    private static void add(PlannedReport report, LocalDate today, List<Problem> problems) {
        Unit unit = report.unit();
        BiConsumer<Remark.Tone, String> say =
                (tone, text) -> problems.add(new Problem(tone, report, text, Optional.empty()));
        report.refusal().ifPresent(why -> say.accept(Remark.Tone.ERROR, why));
        for (Finding finding : report.findings()) {
            if (finding.isOpen() && finding.severity() != Severity.INQUIRY) {
                problems.add(
                        new Problem(Remark.Tone.of(finding), report, finding.message(), Optional.of(finding.place())));
            }
        }
        unit.header()
                .get(Header.EFFECTIVE)
                .map(unit.level()::valuedOn)
                .filter(day -> day.isAfter(today) && report.filing().isPresent())
                .ifPresent(day ->
                        say.accept(Remark.Tone.WARNING, "This level is not valued until " + Shown.date(day) + "."));
        if (!report.alsoAt().isEmpty()) {
            say.accept(
                    Remark.Tone.WARNING,
                    "What this corrects still stands at level "
                            + Shown.list(
                                    report.alsoAt().stream()
                                            .map(ReportLevel::number)
                                            .toList(),
                                    "and") + ". Open it, and choose Filing, Same change at other levels.");
        }
        if (report.isUnchanged()) {
            say.accept(Remark.Tone.HINT, "Nothing differs from what was filed, so this draft is not exported.");
        }
    }

    private static String summary(Map<String, List<PlannedReport>> kinds, Tally open, long overridden) {
        String reports = kinds.entrySet().stream()
                .map(kind -> kind.getKey().toLowerCase(Locale.ROOT) + " "
                        + (kind.getValue().size() == 1
                                ? kind.getValue().get(0).filing().orElseThrow().label()
                                : "(" + kind.getValue().size() + ")"))
                .collect(Collectors.joining(", "));
        return "Ready: " + reports + (open.total() == 0 ? "" : ", with " + open)
                + (overridden == 0 ? "" : ", with " + Shown.count(overridden, "error") + " overridden") + ".";
    }
}
