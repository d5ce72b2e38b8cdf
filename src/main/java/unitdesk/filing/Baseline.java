package unitdesk.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import unitdesk.reference.Reference;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** What was filed before a draft: at the draft's own level, and at each level below it. */
public record Baseline(
        History history,
        ReportLevel level,
        Optional<ReadUnit> sameLevel,
        List<ReadUnit> earlierLevels,
        Map<ReportLevel, Unit> drafts) {
    public static Baseline none(ReportLevel level) {
        return new Baseline(History.NONE, level, Optional.empty(), List.of(), Map.of());
    }

    public static Baseline of(History history, ReportLevel level, Reference reference) {
        List<ReadUnit> earlier = new ArrayList<>();
        Optional<ReadUnit> same = Optional.empty();
        for (ReportLevel filed : history.levels()) {
            if (filed.equals(level)) {
                same = history.picture(filed).map(picture -> ReadUnit.of(picture, reference));
            } else if (filed.compareTo(level) < 0) {
                history.picture(filed).ifPresent(picture -> earlier.add(ReadUnit.of(picture, reference)));
            }
        }
        return new Baseline(history, level, same, earlier, Map.of());
    }

    /** The baseline of a dossier's draft, which knows the corrections that are drafted at the levels below. */
    public static Baseline of(Dossier dossier, ReportLevel level, Reference reference) {
        Baseline filed = of(dossier.history(), level, reference);
        return new Baseline(filed.history, level, filed.sameLevel, filed.earlierLevels, dossier.drafts());
    }

    /** A filed level as it will be once the correction that is drafted for it has gone out. */
    public Unit asCorrected(ReadUnit filed) {
        return filed.unit().level().equals(level)
                ? filed.unit()
                : drafts.getOrDefault(filed.unit().level(), filed.unit());
    }

    /** The highest filed level below the draft's. */
    public Optional<ReadUnit> levelBefore() {
        return earlierLevels.stream().reduce((lower, higher) -> higher);
    }

    /** The picture that the draft's previous records come from. */
    public Optional<ReadUnit> lastFiled() {
        return sameLevel.or(this::levelBefore);
    }

    public ReportNumber number() {
        return history.next(level);
    }

    /** Why no report can be worked out from this history, if none can. */
    public Optional<String> obstacle() {
        if (level.isFirst() && history.last(level).isEmpty()) {
            return Optional.empty();
        }
        return history.missing(level)
                .map(missing -> "Report " + number() + " repeats what was filed before it, and report " + missing
                        + " is not at hand.");
    }
}
