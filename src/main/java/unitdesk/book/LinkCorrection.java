package unitdesk.book;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.filing.Dossier;
import unitdesk.filing.Link;
import unitdesk.filing.ReadUnit;
import unitdesk.reference.Reference;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Header;
import unitdesk.unit.Internal;
import unitdesk.unit.Unit;

/** Tells whether a unit whose link data nothing is filed under corrects the link data of a policy that is. */
@Internal
public final class LinkCorrection {
    /**
     * What the unit is taken for.
     *
     * @param policy the policy whose link data the unit corrects, or nothing if it is a policy of its own
     * @param remark what the user should know of the decision, or empty
     */
    public record Verdict(Optional<Dossier> policy, String remark) {}

    private record Candidate(Dossier dossier, Header header) {}

    private final Unit unit;
    private final Link link;
    private final List<Candidate> all;
    private final List<Candidate> namesakes;

    /** The candidates are the policies that were filed before. */
    public LinkCorrection(Unit unit, List<Dossier> candidates, Reference reference) {
        this.unit = unit;
        link = Link.of(unit.header()).orElseThrow();
        all = candidates.stream()
                .flatMap(dossier -> dossier.history().picture(unit.level()).stream()
                        .map(picture -> new Candidate(
                                dossier,
                                ReadUnit.of(picture.headOnly(), reference)
                                        .unit()
                                        .header())))
                .toList();
        namesakes = all.stream()
                .filter(candidate -> candidate.header.agreesWith(unit.header(), Header.NAME))
                .toList();
    }

    /** A correction of link data that the user has asked for. */
    public Verdict asked() {
        List<Candidate> meant = Stream.of(all, namesakes, overlapping())
                .filter(some -> some.size() == 1)
                .findFirst()
                .orElseThrow(() -> new BadInputException("It cannot be told whose link data " + unit.title()
                        + " corrects. Name that one policy's files alone with --after."));
        return corrects(meant.get(0));
    }

    /** Takes a unit for a correction of link data only if exactly one policy has the same insured, the same state and an overlapping term. */
    public Verdict inferred() {
        if (all.stream()
                .anyMatch(candidate -> candidate.dossier.history().links().contains(link))) {
            return separate("Its link data was corrected away from another report, and is free again");
        }
        List<Candidate> overlapping = overlapping().stream()
                .filter(candidate -> candidate.header.is(Header.STATE, link.state()))
                .toList();
        if (overlapping.size() == 1) {
            return corrects(overlapping.get(0));
        }
        if (overlapping.isEmpty() && !namesakes.isEmpty()) {
            return separate("What was filed for this insured is of another term or state");
        }
        throw new BadInputException("No --after file is of " + unit.title()
                + ". If it corrects the link data of one, say so with --correct-link.");
    }

    private static Verdict corrects(Candidate candidate) {
        return new Verdict(
                Optional.of(candidate.dossier), "The link data is not what was filed, so this report corrects it.");
    }

    private Verdict separate(String why) {
        return new Verdict(
                Optional.empty(),
                why + ", so " + unit.title()
                        + " is taken for a policy of its own. To correct link data, use --correct-link.");
    }

    private List<Candidate> overlapping() {
        return namesakes.stream()
                .filter(candidate -> beginsBeforeEndOf(candidate.header, unit.header())
                        && beginsBeforeEndOf(unit.header(), candidate.header))
                .toList();
    }

    private static boolean beginsBeforeEndOf(Header one, Header other) {
        return other.get(Header.EXPIRATION)
                .filter(one.require(Header.EFFECTIVE)::isBefore)
                .isPresent();
    }
}
