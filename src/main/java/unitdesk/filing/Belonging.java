package unitdesk.filing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import unitdesk.unit.Internal;

/** Tells which policy a filing is of. Link data that was corrected away serves only to place the policy's old files. */
@Internal
public final class Belonging {
    /** The grounds on which a history can claim a filing, strongest first. */
    private enum Ground {
        HAS_IT,
        SAME_LINK_AND_INSURED,
        OLD_FILE,
        SAME_LINK,
        NONE
    }

    private Belonging() {}

    /**
     * The candidates that a filing belongs with. A correction of link data has two if the reports before and after it were stored as separate policies.
     */
    public static <T> List<T> homes(Filing filing, List<T> candidates, Function<T, History> historyOf) {
        List<T> homes = new ArrayList<>();
        for (Link link : Stream.concat(filing.previousLink().stream(), Stream.of(filing.link()))
                .toList()) {
            T best = null;
            Ground strongest = Ground.NONE;
            for (T candidate : candidates) {
                Ground ground = ground(filing, link, historyOf.apply(candidate));
                if (ground == Ground.HAS_IT) {
                    return List.of(candidate);
                }
                if (ground.compareTo(strongest) < 0) {
                    best = candidate;
                    strongest = ground;
                }
            }
            if (best != null && !homes.contains(best)) {
                homes.add(best);
            }
        }
        return homes;
    }

    private static Ground ground(Filing filing, Link link, History history) {
        if (history.find(filing).isPresent()) {
            return Ground.HAS_IT;
        }
        if (!history.links().contains(link)) {
            return Ground.NONE;
        }
        Insured insured = Insured.of(filing);
        boolean sameInsured =
                history.filings().stream().anyMatch(other -> !Insured.of(other).isOtherThan(insured));
        if (history.goesBy(link)) {
            return sameInsured ? Ground.SAME_LINK_AND_INSURED : Ground.SAME_LINK;
        }
        boolean fillsAGap =
                history.filings().stream().noneMatch(other -> other.number().equals(filing.number()))
                        && history.last(filing.level())
                                .map(last -> last.number().compareTo(filing.number()) > 0)
                                .orElse(true);
        return sameInsured && fillsAGap ? Ground.OLD_FILE : Ground.NONE;
    }
}
