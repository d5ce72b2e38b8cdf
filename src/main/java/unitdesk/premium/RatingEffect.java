package unitdesk.premium;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import unitdesk.reference.CodeTables;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;

/** Why a claim is left out of experience rating and of merit rating. Where there is no reason, it counts. */
public record RatingEffect(Optional<String> outOfExperience, Optional<String> outOfMerit) {
    /** A dismissal or a finding of full fraud at any level takes the claim out, so {@code otherLevels} has it as it stood on other reports. */
    public static RatingEffect of(Claim claim, List<Claim> otherLevels, CodeTables tables) {
        Optional<String> outOfBoth = claim.get(Claim.CATASTROPHE)
                .filter(tables.rule(RuleValues.UNRATED_CATASTROPHES).numbers()::contains)
                .map(number -> "catastrophe " + number
                        + tables.catastrophe(number)
                                .map(found -> ", " + found.name())
                                .orElse(""))
                .or(() -> Stream.concat(Stream.of(claim), otherLevels.stream())
                        .filter(level -> level.is(Claim.SETTLEMENT, Claim.DISMISSED))
                        .findFirst()
                        .map(dismissed ->
                                dismissed.equals(claim) ? "non-compensable" : "non-compensable on another report"))
                .or(() -> Stream.concat(Stream.of(claim), otherLevels.stream())
                        .filter(level -> level.is(Claim.FRAUD, Claim.FULLY_FRAUDULENT))
                        .findFirst()
                        .map(found -> found.equals(claim) ? "fraudulent" : "fraudulent on another report"));
        if (outOfBoth.isEmpty() && claim.is(Claim.INCURRED_INDEMNITY, Dollars.ZERO)) {
            return new RatingEffect(outOfBoth, Optional.of("no indemnity"));
        }
        return new RatingEffect(outOfBoth, outOfBoth);
    }
}
