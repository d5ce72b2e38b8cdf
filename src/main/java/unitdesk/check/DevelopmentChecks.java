package unitdesk.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import unitdesk.filing.Baseline;
import unitdesk.filing.ReadUnit;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** How each claim has changed since it was last filed. */
final class DevelopmentChecks {
    private DevelopmentChecks() {}

    static void run(Subject subject) {
        Baseline baseline = subject.baseline();
        baseline.levelBefore()
                .ifPresent(before -> compare(
                        subject,
                        before,
                        (at, was) ->
                                sinceLevelBefore(subject, at, was, before.unit().level())));
        baseline.sameLevel().ifPresent(filed -> compare(subject, filed, (at, was) -> revised(subject, at, was)));
        baseline.lastFiled().ifPresent(filed -> compare(subject, filed, (at, was) -> fallenToZero(subject, at, was)));
        Map<Subject.ClaimAt, List<ReportLevel>> standing = new LinkedHashMap<>();
        for (ReadUnit earlier : baseline.earlierLevels()) {
            compare(subject, earlier, (at, was) -> {
                if (at.claim().isOtherThan(Claim.RECOVERY, Claim.NO_RECOVERY)
                        && isAbove(was.incurred(), at.claim().incurred())) {
                    standing.computeIfAbsent(at, key -> new ArrayList<>())
                            .add(earlier.unit().level());
                }
            });
        }
        standing.forEach((at, levels) -> subject.report(
                Rule.SUBROGATION_PRIOR_LEVELS,
                at.at(Claim.RECOVERY),
                "The claim's net loss is {}, and it still stands above that at level {}. Each such level needs a correction: use Record a recovery.",
                at.claim().incurred().orElseThrow(),
                Shown.list(levels.stream().map(ReportLevel::number).toList(), "and")));
    }

    private static void compare(Subject subject, ReadUnit filed, BiConsumer<Subject.ClaimAt, Claim> check) {
        Map<String, Claim> earlier = subject.baseline().asCorrected(filed).claimsByNumber();
        subject.claims()
                .forEach(at -> at.claim().get(Claim.NUMBER).map(earlier::get).ifPresent(was -> check.accept(at, was)));
    }

    private static void sinceLevelBefore(Subject subject, Subject.ClaimAt at, Claim was, ReportLevel before) {
        changed(
                subject,
                at,
                was,
                Claim.RECOVERY,
                Rule.RECOVERY_CHANGED,
                before,
                "The bureau asks about every such change, and for corrections to the levels that it affects.");
        changed(
                subject,
                at,
                was,
                Claim.LOSS_TYPE,
                Rule.LOSS_TYPE_CHANGED,
                before,
                "That seldom changes, so the bureau will ask which is right.");
        if (was.is(Claim.STATUS, Claim.CLOSED)) {
            changed(
                    subject,
                    at,
                    was,
                    Claim.INJURY_TYPE,
                    Rule.INJURY_CHANGED_AFTER_CLOSE,
                    before,
                    "The claim was closed then, so the bureau will ask what changed.");
        }
        if (was.is(Claim.SETTLEMENT, Claim.DISMISSED)) {
            changed(
                    subject,
                    at,
                    was,
                    Claim.SETTLEMENT,
                    Rule.NON_COMPENSABLE_CHANGED,
                    before,
                    "A dismissed claim seldom comes back, so the bureau will ask.");
            boolean grown = isAbove(at.claim().incurred(), was.incurred())
                    || isAbove(at.claim().paid(), was.paid());
            if (grown && at.claim().is(Claim.SETTLEMENT, Claim.DISMISSED)) {
                subject.report(
                        Rule.NON_COMPENSABLE_CHANGED,
                        at.at(Claim.SETTLEMENT),
                        "The claim was dismissed by the {}, and its losses have grown since, to {} incurred and {} paid.",
                        before,
                        at.claim().incurred().orElse(Dollars.ZERO),
                        at.claim().paid().orElse(Dollars.ZERO));
            }
        }
    }

    private static void changed(
            Subject subject,
            Subject.ClaimAt at,
            Claim was,
            Field<String> field,
            Rule rule,
            ReportLevel before,
            String why) {
        was.get(field)
                .filter(old -> at.claim().isOtherThan(field, old))
                .ifPresent(old -> subject.report(
                        rule,
                        at.at(field),
                        "{} was {} on the {}, and is now {}. " + why,
                        field.label(),
                        old,
                        before,
                        at.claim().require(field)));
    }

    private static void revised(Subject subject, Subject.ClaimAt at, Claim was) {
        Claim claim = at.claim();
        boolean excluded = claim.get(Claim.CATASTROPHE)
                .map(subject.rule(RuleValues.UNRATED_CATASTROPHES).numbers()::contains)
                .orElse(true);
        if (excluded || !claim.isUnreduced()) {
            return;
        }
        Stream.of(Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL)
                .filter(field -> was.get(field)
                        .filter(old -> claim.isOtherThan(field, old))
                        .isPresent())
                .findFirst()
                .ifPresent(field -> subject.report(
                        Rule.LOSS_REVISED,
                        at.at(field),
                        "{} was filed as {}, and is corrected to {}. Only a mistake may be corrected so: development waits for the next report.",
                        field.label(),
                        was.require(field),
                        claim.require(field)));
    }

    private static void fallenToZero(Subject subject, Subject.ClaimAt at, Claim was) {
        if (at.claim().incurred().filter(Dollars::isZero).isPresent()
                && at.claim().isUnreduced()) {
            was.incurred()
                    .filter(Dollars::isPositive)
                    .ifPresent(old -> subject.report(
                            Rule.INCURRED_TO_ZERO,
                            at.at(Claim.INCURRED_MEDICAL),
                            "The claim's incurred loss falls from {} to nothing, with no dismissal, recovery or fraud code to explain it.",
                            old));
        }
    }

    private static boolean isAbove(Optional<Dollars> one, Optional<Dollars> other) {
        return one.isPresent() && other.isPresent() && one.get().isAbove(other.get());
    }
}
