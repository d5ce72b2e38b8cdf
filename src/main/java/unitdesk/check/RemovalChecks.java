package unitdesk.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import unitdesk.filing.Changes;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Unit;

/** The filed claims that a report leaves out. */
final class RemovalChecks {
    /** Past this many, the rest share one finding. */
    private static final int MOST_NAMED = 10;

    private RemovalChecks() {}

    static void run(CheckedUnit checked) {
        if (checked.changes().isEmpty()) {
            return;
        }
        Changes changes = checked.changes().get();
        Map<Boolean, List<Claim>> removed = changes.removedClaims().stream()
                .filter(claim -> claim.get(Claim.NUMBER).isPresent())
                .collect(Collectors.partitioningBy(claim -> claim.isOpen() && !checked.isCorrection()));
        List<Claim> open = removed.getOrDefault(true, List.of());
        open.forEach(
                claim -> checked.report(missing(checked, claim).fixedBy("Bring it back", restoring(List.of(claim)))));
        takenOut(
                checked,
                removed.getOrDefault(false, List.of()).stream()
                        .filter(claim -> !checked.around().renumbered().goesOn(claim, checked.unit()))
                        .toList());
        if (!checked.isCorrection()) {
            for (int row : changes.renumberedClaims()) {
                Optional<String> number = checked.unit().losses().get(row).get(Claim.NUMBER);
                changes.filedClaim(row)
                        .filter(was -> was.isOpen() && was.get(Claim.NUMBER).isPresent() && number.isPresent())
                        .ifPresent(was -> checked.report(missing(checked, was)
                                .with(new Fix.Align(
                                        "Draft the corrections",
                                        checked.baseline().level(),
                                        number))));
            }
        }
        if (!checked.isFirstReport()
                && checked.claims().isEmpty()
                && open.isEmpty()
                && !changes.removedClaims().isEmpty()) {
            checked.report(Finding.of(
                            Rule.REPORT_SEQUENCE,
                            Place.header(Header.LEVEL),
                            "This takes every claim off the {}. The bureau does not let a later level be emptied: correct its claims, or ask your analyst there.",
                            checked.unit().level())
                    .fixedBy("Bring them back", restoring(changes.removedClaims())));
        }
    }

    private static Finding missing(CheckedUnit checked, Claim claim) {
        return Finding.of(
                Rule.OPEN_CLAIM_MISSING,
                Place.header(Header.LEVEL),
                "Claim {} was open on the {}, and is not on this one. It is reported until it closes.",
                claim.require(Claim.NUMBER),
                checked.around().below(checked.baseline().level()).orElseThrow().level());
    }

    private static void takenOut(CheckedUnit checked, List<Claim> claims) {
        List<Claim> named = claims.size() > MOST_NAMED + 1 ? claims.subList(0, MOST_NAMED) : claims;
        named.forEach(claim -> takenOut(checked, "Claim " + claim.require(Claim.NUMBER), List.of(claim)));
        if (named.size() < claims.size()) {
            takenOut(
                    checked,
                    Shown.count(claims.size() - named.size(), "more claim"),
                    claims.subList(named.size(), claims.size()));
        }
    }

    private static void takenOut(CheckedUnit checked, String name, List<Claim> claims) {
        boolean one = claims.size() == 1;
        Finding finding = Finding.of(
                        Rule.CLAIM_REMOVED,
                        Place.header(Header.LEVEL),
                        "{}, filed with {} incurred, " + (one ? "is" : "are") + " taken out. "
                                + (checked.isCorrection()
                                        ? "That is right only for a claim that was never this policy's."
                                        : "A closed claim stays on every later report, where it counts in the totals."),
                        name,
                        claims.stream()
                                .flatMap(claim -> claim.incurred().stream())
                                .reduce(Dollars.ZERO, Dollars::plus))
                .fixedBy(one ? "Bring it back" : "Bring them back", restoring(claims));
        checked.report(checked.isCorrection() ? finding.asWarning() : finding);
    }

    private static UnaryOperator<Unit> restoring(List<Claim> claims) {
        return unit -> unit.changeLosses(all -> all.addAll(claims));
    }
}
