package unitdesk.filing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import unitdesk.reference.Reference;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** What was filed before a draft: at the draft's own level, and at each level below it. */
public record Baseline(
        History history,
        ReportLevel level,
        Optional<ReadUnit> sameLevel,
        List<ReadUnit> earlierLevels,
        Map<ReportLevel, Unit> drafts,
        Surroundings surroundings) {
    public Baseline(
            History history,
            ReportLevel level,
            Optional<ReadUnit> sameLevel,
            List<ReadUnit> earlierLevels,
            Map<ReportLevel, Unit> drafts) {
        this(
                history,
                level,
                sameLevel,
                earlierLevels,
                drafts,
                Surroundings.of(
                        sameLevel.map(ReadUnit::unit),
                        earlierLevels.stream()
                                .map(filed -> drafts.getOrDefault(filed.unit().level(), filed.unit()))
                                .toList()));
    }

    public static Baseline none(ReportLevel level) {
        return new Baseline(History.NONE, level, Optional.empty(), List.of(), Map.of());
    }

    public static Baseline of(History history, ReportLevel level, Reference reference) {
        return history.isEmpty() ? none(level) : of(PolicyLevels.of(history, reference), level);
    }

    /** The baseline of a dossier's draft, which knows the corrections that are drafted at the other levels. */
    public static Baseline of(Dossier dossier, ReportLevel level, Reference reference) {
        return of(new PolicyLevels(dossier, reference), level);
    }

    @Internal
    public static Baseline of(PolicyLevels policy, ReportLevel level) {
        return new Baseline(
                policy.history(),
                level,
                policy.isFiled(level) ? policy.read(level) : Optional.empty(),
                policy.history().levels().stream()
                        .filter(filed -> filed.compareTo(level) < 0)
                        .flatMap(filed -> policy.read(filed).stream())
                        .toList(),
                policy.dossier().drafts(),
                Surroundings.of(policy, level));
    }

    /** This baseline with a way to look up which other policy, if any, already has some link data. */
    @Internal
    public Baseline against(Function<Link, Optional<Rival>> rivals) {
        return new Baseline(
                history,
                level,
                sameLevel,
                earlierLevels,
                drafts,
                surroundings.with(rivals, surroundings.keyedHere(), surroundings.otherUnits()));
    }

    /** This baseline for a draft in the window, which is also compared with the carrier's other units. */
    @Internal
    public Baseline inTheWindow(OtherUnits book) {
        return new Baseline(
                history, level, sameLevel, earlierLevels, drafts, surroundings.with(surroundings.rival(), true, book));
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
