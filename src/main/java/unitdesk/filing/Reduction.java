package unitdesk.filing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Field;

/**
 * An amount that comes off a claim at several levels: a recovery, or a part found fraudulent.
 *
 * @param indemnityPart how much of it is indemnity, where that is known
 */
public record Reduction(Dollars amount, Optional<Dollars> indemnityPart) {
    private static final String FULLY_FRAUDULENT = "02";

    public Reduction {
        if (indemnityPart.filter(part -> part.isAbove(amount)).isPresent()) {
            throw new BadInputException(
                    "The indemnity part of " + indemnityPart.get() + " is more than the whole of " + amount + ".");
        }
    }

    /** A recovery counts net of what it cost, and never below zero. */
    public static Reduction ofRecovery(Dollars recovered, Dollars expenses, Optional<Dollars> indemnityPart) {
        return new Reduction(recovered.minus(expenses).atLeast(Dollars.ZERO), indemnityPart);
    }

    /**
     * Corrects each level whose gross incurred is above the latest level's net.
     *
     * @param latestIsNet whether the latest level was already keyed net of this recovery
     */
    public Proposal recovered(Development claim, String recoveryCode, boolean latestIsNet) {
        List<Development.Stage> gross =
                latestIsNet ? claim.stages().subList(0, claim.stages().size() - 1) : claim.stages();
        Dollars net = latestIsNet
                ? incurred(claim.latest())
                : incurred(claim.latest()).minus(amount);
        List<Proposal.Step> steps = new ArrayList<>();
        List<String> cautions = new ArrayList<>();
        if (gross.stream().anyMatch(stage -> stage.claim().isOtherThan(Claim.RECOVERY, Claim.NO_RECOVERY))) {
            cautions.add("The claim already has a recovery. Go on only if this is another one: it comes off as well.");
        }
        for (Development.Stage stage : gross) {
            // The latest level takes the code even where expenses used up the whole recovery.
            if ((amount.isPositive() && incurred(stage).isAbove(net)) || stage.equals(claim.latest())) {
                steps.add(stage.changed(old ->
                        reduced(stage, gross.get(gross.size() - 1), cautions).with(Claim.RECOVERY, recoveryCode)));
            }
        }
        if (latestIsNet && !claim.latest().claim().is(Claim.RECOVERY, recoveryCode)) {
            steps.add(claim.latest().changed(old -> old.with(Claim.RECOVERY, recoveryCode)));
        }
        return Proposal.of(steps, cautions);
    }

    /** A finding of partial fraud reduces every level. */
    public Proposal partlyFraudulent(Development claim) {
        List<String> cautions = new ArrayList<>();
        List<Proposal.Step> steps = claim.stages().stream()
                .map(stage -> stage.changed(
                        old -> reduced(stage, claim.latest(), cautions).with(Claim.FRAUD, Claim.PARTLY_FRAUDULENT)))
                .toList();
        return Proposal.of(steps, cautions);
    }

    /** A claim that was fraudulent in full has no loss at any level. */
    public static Proposal fullyFraudulent(Development claim) {
        return Proposal.of(
                claim.stages().stream()
                        .map(stage -> stage.changed(old ->
                                withIncurred(old, Dollars.ZERO, Dollars.ZERO).with(Claim.FRAUD, FULLY_FRAUDULENT)))
                        .toList(),
                List.of());
    }

    private Claim reduced(Development.Stage stage, Development.Stage latest, List<String> cautions) {
        if (amount.isZero()) {
            return stage.claim();
        }
        Dollars net = incurred(stage).minus(amount);
        Dollars indemnity = indemnityPart
                .map(part -> stage.claim().require(Claim.INCURRED_INDEMNITY).minus(part))
                .orElseGet(() -> net.times(indemnityShare(stage, latest)));
        Dollars medical = net.minus(indemnity);
        if (Dollars.ZERO.isAbove(indemnity) || Dollars.ZERO.isAbove(medical)) {
            cautions.add("At level " + stage.level().number()
                    + " the reduction is more than the claim had, so it stops at zero.");
        }
        return withIncurred(stage.claim(), indemnity.atLeast(Dollars.ZERO), medical.atLeast(Dollars.ZERO));
    }

    /** The guidebook's method: the latest level's share of indemnity, to a whole percent, serves every level. */
    private static BigDecimal indemnityShare(Development.Stage stage, Development.Stage latest) {
        // A level that was medical only cannot be given indemnity.
        if (incurred(latest).isZero() || stage.claim().is(Claim.INJURY_TYPE, Claim.MEDICAL_ONLY)) {
            return BigDecimal.ZERO;
        }
        return latest.claim()
                .require(Claim.INCURRED_INDEMNITY)
                .amount()
                .divide(incurred(latest).amount(), 2, RoundingMode.HALF_UP);
    }

    /** Paid stays within incurred; on a closed claim the two are one. */
    private static Claim withIncurred(Claim claim, Dollars indemnity, Dollars medical) {

        return claim.with(Claim.INCURRED_INDEMNITY, indemnity)
                .with(Claim.INCURRED_MEDICAL, medical)
                .with(Claim.PAID_INDEMNITY, paid(claim, Claim.PAID_INDEMNITY, indemnity))
                .with(Claim.PAID_MEDICAL, paid(claim, Claim.PAID_MEDICAL, medical));
    }

    private static Dollars paid(Claim claim, Field<Dollars> field, Dollars incurred) {
        return claim.is(Claim.STATUS, Claim.CLOSED)
                ? incurred
                : claim.require(field).atMost(incurred);
    }

    private static Dollars incurred(Development.Stage stage) {
        return stage.claim()
                .paid()
                .flatMap(paid -> stage.claim().incurred())
                .orElseThrow(() -> new BadInputException(
                        "An amount of the claim on the " + stage.level() + " is not valid. Mend it first."));
    }
}
