package unitdesk.book;

import unitdesk.check.Review;
import unitdesk.check.Rule;
import unitdesk.filing.Baseline;
import unitdesk.filing.History;
import unitdesk.filing.PolicyLevels;
import unitdesk.reference.Reference;

/** Tells whether a policy's levels agree in the link data and in what identifies each claim. */
final class LevelAgreement {
    private LevelAgreement() {}

    static boolean holds(History history, Reference reference) {
        PolicyLevels policy = PolicyLevels.of(history, reference);
        return !history.isEmpty()
                && history.levels().stream()
                        .filter(level -> !policy.hasGap(level))
                        .flatMap(level ->
                                Review.of(policy.filed(level), Baseline.of(policy, level), reference)
                                        .findings()
                                        .stream())
                        .noneMatch(finding -> finding.rule() == Rule.OTHER_LEVELS);
    }
}
