package unitdesk.filing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import unitdesk.unit.Claim;
import unitdesk.unit.Internal;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/**
 * All about a draft's policy that stays the same while the draft is being keyed, in the form in which checks look it up.
 *
 * @param start what the draft starts from, if anything came before it
 * @param startUnit the same as a unit
 * @param others the other levels, lowest first. A later one that is not filed follows the draft by itself, and is left out
 * @param dropped the claims that the draft's own level has taken out before
 *
 * @param stranded the open claims that did not get as far as the draft's level
 * @param rival who else is filed under the given link data, in words
 * @param keyedHere whether the draft is one that the user keeps in the window
 */
@Internal
public record Surroundings(
        Optional<OtherLevel> start,
        Optional<Unit> startUnit,
        List<OtherLevel> others,
        Set<String> dropped,
        Renumberings renumbered,
        List<Conflict> conflicts,
        List<Stranded> stranded,
        Function<Link, Optional<Rival>> rival,
        boolean keyedHere,
        OtherUnits otherUnits) {
    /** A claim that is open at one level, and that the next has never held. */
    public record Stranded(Claim claim, ReportLevel openAt, ReportLevel lackedAt) {}

    static Surroundings of(PolicyLevels policy, ReportLevel level) {
        Optional<Unit> start = policy.hasGap(level) ? Optional.empty() : policy.start(level);
        Set<String> dropped = new HashSet<>(policy.recorded(level));
        start.ifPresent(unit -> dropped.removeAll(unit.claimsByNumber().keySet()));
        return new Surroundings(
                        start.map(OtherLevel::of),
                        start,
                        policy.dossier().levels().stream()
                                .filter(other -> !other.equals(level)
                                        && (policy.isFiled(other)
                                                ? policy.history()
                                                        .missing(other)
                                                        .isEmpty()
                                                : other.compareTo(level) < 0))
                                .map(other -> OtherLevel.of(policy, other))
                                .toList(),
                        dropped,
                        policy.renumberings(),
                        policy.dossier().base(level).map(DraftBase::conflicts).orElse(List.of()),
                        List.of(),
                        link -> Optional.empty(),
                        false,
                        OtherUnits.NONE)
                .withStranded(level, policy.isFiled(level));
    }

    private Surroundings withStranded(ReportLevel level, boolean filed) {
        List<OtherLevel> chain = new ArrayList<>(others.stream()
                .filter(other -> other.level().compareTo(level) < 0)
                .toList());
        if (filed) {
            start.ifPresent(own -> chain.add(new OtherLevel(level, own.header(), own.claims(), own.claims(), dropped)));
        }
        List<Stranded> found = new ArrayList<>();
        for (int index = 1; index < chain.size(); index++) {
            for (Claim claim : chain.get(index - 1).claims().values()) {
                if (claim.isOpen() && lacks(chain.get(index), claim)) {
                    found.add(new Stranded(
                            claim,
                            chain.get(index - 1).level(),
                            chain.get(index).level()));
                }
            }
        }
        return new Surroundings(
                start, startUnit, others, dropped, renumbered, conflicts, found, rival, keyedHere, otherUnits);
    }

    /** Where only the units at and below the draft's level are known. */
    static Surroundings of(Optional<Unit> sameLevel, List<Unit> below) {
        Optional<Unit> start = sameLevel.or(() -> below.stream().reduce((lower, higher) -> higher));
        return new Surroundings(
                start.map(OtherLevel::of),
                start,
                below.stream().map(OtherLevel::of).toList(),
                Set.of(),
                Renumberings.NONE,
                List.of(),
                List.of(),
                link -> Optional.empty(),
                false,
                OtherUnits.NONE);
    }

    Surroundings with(Function<Link, Optional<Rival>> rivals, boolean inTheWindow, OtherUnits book) {
        return new Surroundings(
                start, startUnit, others, dropped, renumbered, conflicts, stranded, rivals, inTheWindow, book);
    }

    /** The claim that the draft started with under this number. */
    public Optional<Claim> startOf(String claimNumber) {
        return start.map(level -> level.claims().get(claimNumber));
    }

    /** The nearest level under the given one. */
    public Optional<OtherLevel> below(ReportLevel level) {
        OtherLevel nearest = null;
        for (OtherLevel other : others) {
            nearest = other.level().compareTo(level) < 0 ? other : nearest;
        }
        return Optional.ofNullable(nearest);
    }

    /** Whether a level has no record of its own of a claim, and has not taken it out on purpose either. */
    public boolean lacks(OtherLevel level, Claim claim) {
        return renumbered.counterpart(claim, level.own()).isEmpty()
                && claim.get(Claim.NUMBER).filter(level.dropped()::contains).isEmpty();
    }
}
