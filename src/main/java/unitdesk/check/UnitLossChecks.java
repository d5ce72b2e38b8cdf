package unitdesk.check;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import unitdesk.premium.Figure;
import unitdesk.premium.Row;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Exposure;
import unitdesk.unit.Shown;

/** Claims against the unit's exposure. */
final class UnitLossChecks {

    private UnitLossChecks() {}

    static void run(CheckedUnit checked) {
        List<Row> insured = checked.allRows().stream()
                .map(CheckedUnit.RowAt::row)
                .filter(Row::isInsured)
                .toList();
        if (checked.isFirstReport() && checked.allCodesKnown() && insured.isEmpty()) {
            checked.claims().stream()
                    .findFirst()
                    .ifPresent(first -> checked.report(
                            Rule.NO_EXPOSURE,
                            first.at(Claim.CLASS),
                            "The unit has {} and no exposure. A policy without exposure has no losses: key its classes.",
                            Shown.count(checked.claims().size(), "claim")));
        }
        // A later report that was keyed without its exposure says nothing of what the exposure was.
        boolean exposureKnown = checked.allCodesKnown() && !insured.isEmpty();
        Set<ClassCode> withPremium = checked.allRows().stream()
                .filter(row -> row.row().isInsured() && !row.premium().amount().equals(Figure.zero()))
                .map(row -> row.code().orElseThrow())
                .collect(Collectors.toCollection(TreeSet::new));
        boolean stateActOnly = exposureKnown
                && insured.stream().allMatch(row -> row.coverage().isPresent() && !row.isFederalExposure());
        for (CheckedUnit.ClaimAt at : checked.claims()) {
            at.claim().get(Claim.CLASS).ifPresent(code -> claimClass(checked, at, code, exposureKnown, withPremium));
            if (stateActOnly && at.claim().is(Claim.ACT, Exposure.LONGSHORE)) {
                checked.report(
                        Rule.LOSS_COVERAGE,
                        at.at(Claim.ACT),
                        "The claim is under the USL&HW act, and no exposure row has coverage 02.");
            }
        }
    }

    private static void claimClass(
            CheckedUnit checked,
            CheckedUnit.ClaimAt at,
            ClassCode code,
            boolean exposureKnown,
            Set<ClassCode> withPremium) {
        if (!checked.tables().takesClaims(code)) {
            checked.report(
                    Rule.CLAIM_CLASS,
                    at.at(Claim.CLASS),
                    "Code {} is not a class, and takes no claims. Use the class of the work that the employee normally does.",
                    checked.named(code));
        } else if (exposureKnown && !withPremium.contains(code)) {
            Finding finding = Finding.of(
                    Rule.CLAIM_CLASS,
                    at.at(Claim.CLASS),
                    "Class {} has no premium on this unit. {}",
                    code,
                    withPremium.isEmpty()
                            ? "No class has."
                            : "Use " + Shown.list(withPremium, "or") + ", or add its payroll.");
            ClassCode only = withPremium.stream().findFirst().orElse(code);
            checked.report(
                    withPremium.size() == 1
                            ? finding.fixedHere("Use " + only, values -> values.with(Claim.CLASS, only))
                            : finding);
        }
    }
}
