package unitdesk.check;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.filing.OtherLevel;
import unitdesk.filing.Surroundings;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Shown;

/** How each claim has changed since it was last filed. */
final class DevelopmentChecks {
    private DevelopmentChecks() {}

    static void run(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        Surroundings around = checked.around();
        if (around.start().isEmpty() || at.claim().get(Claim.NUMBER).isEmpty()) {
            return;
        }
        String number = at.claim().require(Claim.NUMBER);
        ReportLevel level = checked.baseline().level();
        Optional<OtherLevel> below = around.below(level);
        Optional<Claim> lastYear = below.map(lower -> lower.claims().get(number));
        lastYear.ifPresent(
                was -> sinceLevelBefore(checked, at, was, below.orElseThrow().level()));
        Optional<Claim> start = around.startOf(number);
        if (start.isPresent()) {
            if (checked.isCorrection()) {
                revised(checked, at, start.get());
                codeWithoutAmounts(checked, at, start.get());
            } else {
                notValued(checked, at, start.get());
            }
            fallenToZero(checked, at, start.get());
            notNetted(checked, at, start.get());
        } else if (checked.isCorrection()) {
            below.flatMap(lower -> around.renumbered().counterpart(at.claim(), lower.claims()))
                    .ifPresent(was ->
                            addedAbove(checked, at, was, below.orElseThrow().level()));
        }
        if (at.claim().isOtherThan(Claim.RECOVERY, Claim.NO_RECOVERY)) {
            priorLevels(checked, at, number);
        }
    }

    /** A level that has a recovery code has had the recovery taken off, and may stand above a later valuation. */
    private static void priorLevels(CheckedUnit checked, CheckedUnit.ClaimAt at, String number) {
        List<Integer> levels = checked.around().others().stream()
                .filter(other -> other.level().compareTo(checked.baseline().level()) < 0
                        && Optional.ofNullable(other.claims().get(number))
                                .filter(was -> was.is(Claim.RECOVERY, Claim.NO_RECOVERY)
                                        && isAbove(was.incurred(), at.claim().incurred()))
                                .isPresent())
                .map(other -> other.level().number())
                .toList();
        if (!levels.isEmpty()) {
            checked.report(
                    Rule.SUBROGATION_PRIOR_LEVELS,
                    at.at(Claim.RECOVERY),
                    "The claim's net loss is {}, and it still stands above that at level {}. Each such level needs a correction: use Record a recovery.",
                    at.claim().incurred().orElseThrow(),
                    Shown.list(levels, "and"));
        }
    }

    private static void notNetted(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was) {
        Claim claim = at.claim();
        if (was.isOffset()
                && isAbove(claim.incurred(), was.incurred())
                && !claim.memo().netIncurred().equals(claim.incurred())) {
            checked.report(Finding.of(
                            Rule.RECOVERY_NOT_NETTED,
                            at.at(
                                    isAbove(claim.get(Claim.INCURRED_INDEMNITY), was.get(Claim.INCURRED_INDEMNITY))
                                            ? Claim.INCURRED_INDEMNITY
                                            : Claim.INCURRED_MEDICAL),
                            "Incurred rises from {} to {} on a claim that has had {} taken off. The bureau wants net amounts, and loss runs often show gross.",
                            was.incurred().orElseThrow(),
                            claim.incurred().orElseThrow(),
                            was.offsets().isEmpty() ? "a recovery or fraud" : Shown.list(was.offsets(), "and"))
                    .fixedByClaim("They are net", Claim::declaredNet));
        }
    }

    /** A recovery or fraud code tells the bureau that the amounts are net. */
    private static void codeWithoutAmounts(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was) {
        Claim claim = at.claim();
        if (checked.around().keyedHere()
                && claim.isOffset()
                && !was.isOffset()
                && claim.incurred().filter(Dollars::isPositive).isPresent()
                && !isAbove(was.incurred(), claim.incurred())
                && !claim.memo().netIncurred().equals(claim.incurred())) {
            checked.report(Finding.of(
                            Rule.RECOVERY_NOT_NETTED,
                            at.at(claim.isOtherThan(Claim.RECOVERY, Claim.NO_RECOVERY) ? Claim.RECOVERY : Claim.FRAUD),
                            "The claim now has a code for a recovery or fraud, and nothing has come off its {} incurred. The bureau wants net amounts: use Record a recovery, or Record fraud.",
                            claim.incurred().orElseThrow())
                    .fixedByClaim("They are net", Claim::declaredNet));
        }
    }

    /** A claim that is added above its first level begins as a copy, which does not follow when the lower one is mended. */
    private static void addedAbove(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was, ReportLevel before) {
        ReportLevel level = checked.baseline().level();
        if (checked.around().keyedHere()
                && was.isOpen()
                && checked.changes()
                        .flatMap(changes -> changes.filedClaim(at.index()))
                        .isEmpty()
                && !at.claim().memo().confirmedAt().equals(Optional.of(level))) {
            checked.report(Finding.of(
                            Rule.CLAIM_NOT_VALUED,
                            at.at(Claim.STATUS),
                            "The claim is added here with {} incurred, and has {} on the {}. Key its amounts as they were for the {}, and confirm them.",
                            at.claim().incurred().orElse(Dollars.ZERO),
                            was.incurred().orElse(Dollars.ZERO),
                            before,
                            level)
                    .fixedByClaim("They are right", claim -> claim.confirmedAt(level)));
        }
    }

    private static void notValued(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was) {
        ReportLevel level = checked.baseline().level();
        if (checked.around().keyedHere()
                && was.isOpen()
                && !at.claim().memo().confirmedAt().equals(Optional.of(level))
                && at.claim().isValuedAs(was)) {
            checked.report(Finding.of(
                            Rule.CLAIM_NOT_VALUED,
                            at.at(Claim.STATUS),
                            "The claim is open, and still has the amounts of the report before. Key those of the {}, or confirm them.",
                            level)
                    .fixedByClaim("It is unchanged", claim -> claim.confirmedAt(level)));
        }
    }

    private static void sinceLevelBefore(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was, ReportLevel before) {
        changed(
                checked,
                at,
                was,
                Claim.RECOVERY,
                Rule.RECOVERY_CHANGED,
                before,
                "The bureau asks about every such change, and for corrections to the levels that it affects.");
        changed(
                checked,
                at,
                was,
                Claim.LOSS_TYPE,
                Rule.LOSS_TYPE_CHANGED,
                before,
                "That seldom changes, so the bureau will ask which is right.");
        if (was.is(Claim.STATUS, Claim.CLOSED)) {
            changed(
                    checked,
                    at,
                    was,
                    Claim.INJURY_TYPE,
                    Rule.INJURY_CHANGED_AFTER_CLOSE,
                    before,
                    "The claim was closed then, so the bureau will ask what changed.");
        }
        if (was.is(Claim.SETTLEMENT, Claim.DISMISSED)) {
            changed(
                    checked,
                    at,
                    was,
                    Claim.SETTLEMENT,
                    Rule.NON_COMPENSABLE_CHANGED,
                    before,
                    "A dismissed claim seldom comes back, so the bureau will ask.");
            boolean grown = isAbove(at.claim().incurred(), was.incurred())
                    || isAbove(at.claim().paid(), was.paid());
            if (grown && at.claim().is(Claim.SETTLEMENT, Claim.DISMISSED)) {
                checked.report(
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
            CheckedUnit checked,
            CheckedUnit.ClaimAt at,
            Claim was,
            Field<String> field,
            Rule rule,
            ReportLevel before,
            String why) {
        was.get(field)
                .filter(old -> at.claim().isOtherThan(field, old))
                .ifPresent(old -> checked.report(
                        rule,
                        at.at(field),
                        "{} was {} on the {}, and is now {}. " + why,
                        field.label(),
                        old,
                        before,
                        at.claim().require(field)));
    }

    private static void revised(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was) {
        Claim claim = at.claim();
        boolean excluded = claim.get(Claim.CATASTROPHE)
                .map(checked.rule(RuleValues.UNRATED_CATASTROPHES).numbers()::contains)
                .orElse(true);
        if (excluded || !claim.isUnreduced()) {
            return;
        }
        Stream.of(Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL)
                .filter(field -> was.get(field)
                        .filter(old -> claim.isOtherThan(field, old))
                        .isPresent())
                .findFirst()
                .ifPresent(field -> checked.report(
                        Rule.LOSS_REVISED,
                        at.at(field),
                        "{} was filed as {}, and is corrected to {}. Only a mistake may be corrected so: development waits for the next report.",
                        field.label(),
                        was.require(field),
                        claim.require(field)));
    }

    private static void fallenToZero(CheckedUnit checked, CheckedUnit.ClaimAt at, Claim was) {
        if (at.claim().incurred().filter(Dollars::isZero).isPresent()
                && at.claim().isUnreduced()) {
            was.incurred()
                    .filter(Dollars::isPositive)
                    .ifPresent(old -> checked.report(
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
