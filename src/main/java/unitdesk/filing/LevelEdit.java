package unitdesk.filing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import unitdesk.unit.Claim;
import unitdesk.unit.Header;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** What one of a policy's levels has to change in order to agree with another. */
final class LevelEdit {
    private final OtherLevel level;
    private final Map<String, Optional<Claim>> replaced = new HashMap<>();
    private final List<Claim> added = new ArrayList<>();
    private Header header;

    LevelEdit(OtherLevel level) {
        this.level = level;
        this.header = level.header();
    }

    OtherLevel level() {
        return level;
    }

    void setHeader(Header changed) {
        header = changed;
    }

    void replace(Claim claim, Claim changed) {
        if (!changed.equals(claim)) {
            replaced.put(claim.require(Claim.NUMBER), Optional.of(changed));
        }
    }

    void remove(Claim claim) {
        replaced.put(claim.require(Claim.NUMBER), Optional.empty());
    }

    /** An open claim is on every later level, up to one that reports it or has taken it out. */
    static void addWhereLacking(Claim open, Claim was, ReportLevel from, List<LevelEdit> edits, Surroundings around) {
        for (LevelEdit edit : edits) {
            if (edit.level.level().compareTo(from) > 0) {
                if (!around.lacks(edit.level, open) || !around.lacks(edit.level, was)) {
                    return;
                }
                edit.added.add(open);
            }
        }
    }

    boolean isEmpty() {
        return header.equals(level.header()) && replaced.isEmpty() && added.isEmpty();
    }

    static Proposal proposal(List<LevelEdit> edits, PolicyLevels policy, List<String> cautions) {
        return Proposal.of(
                edits.stream()
                        .filter(edit -> !edit.isEmpty())
                        .map(edit -> edit.step(policy.current(edit.level.level())))
                        .toList(),
                cautions);
    }

    /** A claim that gets a new number takes the place of the one that the level carries from below under that number. */
    private Proposal.Step step(Unit unit) {
        Set<String> taken = Stream.concat(replaced.values().stream().flatMap(Optional::stream), added.stream())
                .flatMap(claim -> claim.get(Claim.NUMBER).stream())
                .collect(Collectors.toSet());
        List<Claim> claims = new ArrayList<>();
        for (Claim claim : unit.losses()) {
            String number = claim.get(Claim.NUMBER).orElse("");
            if (level.own().containsKey(number) || !taken.contains(number)) {
                replaced.getOrDefault(number, Optional.of(claim)).ifPresent(claims::add);
            }
        }
        claims.addAll(added);
        return new Proposal.Step(unit, unit.withHeader(header).withLosses(claims));
    }
}
