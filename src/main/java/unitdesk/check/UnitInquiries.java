package unitdesk.check;

import java.util.List;
import unitdesk.premium.Lines;
import unitdesk.reference.RuleValues;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;

/** What the bureau's analysts ask about a unit as a whole. */
final class UnitInquiries {
    private static final String ESTIMATED = "Y";

    private UnitInquiries() {}

    static void run(CheckedUnit checked) {
        premiumWithoutLoss(checked);
        estimatedAudit(checked);
        manyDismissed(checked);
    }

    private static void premiumWithoutLoss(CheckedUnit checked) {
        Dollars limit = checked.rule(RuleValues.PREMIUM_WITHOUT_LOSS);
        if (checked.isFirstReport()
                && checked.claims().isEmpty()
                && !checked.rows().isEmpty()) {
            checked.worksheet()
                    .total(Lines.STANDARD_PREMIUM)
                    .value()
                    .filter(premium -> !limit.isAbove(premium))
                    .ifPresent(premium -> checked.report(
                            Rule.PREMIUM_NO_LOSS,
                            checked.rows().get(0).at(Exposure.PREMIUM),
                            "The standard premium is {} and there is no claim. From {} up, the bureau asks whether losses were left out.",
                            premium,
                            limit));
        }
    }

    private static void estimatedAudit(CheckedUnit checked) {
        int days = checked.rule(RuleValues.ESTIMATED_AUDIT_DAYS);
        if (checked.header().is(Header.AUDIT, ESTIMATED)) {
            checked.header()
                    .get(Header.EFFECTIVE)
                    .map(effective -> ReportLevel.FIRST.dueOn(effective).plusDays(days))
                    .ifPresent(date -> checked.report(
                            Rule.ESTIMATED_AUDIT,
                            Place.header(Header.AUDIT),
                            "The exposure is estimated. Send the audited figures as a correction by {}, {} days after the first report is due, or the bureau will ask. If the insured refused the audit, the code is U.",
                            date,
                            days));
        }
    }

    private static void manyDismissed(CheckedUnit checked) {
        int all = checked.claims().size();
        List<CheckedUnit.ClaimAt> dismissed = checked.claims().stream()
                .filter(at -> at.claim().is(Claim.SETTLEMENT, Claim.DISMISSED))
                .toList();
        if (all >= checked.rule(RuleValues.NON_COMPENSABLE_CLAIMS) && dismissed.size() * 2 > all) {
            checked.report(
                    Rule.NON_COMPENSABLE,
                    dismissed.get(0).at(Claim.SETTLEMENT),
                    "{} of the {} claims have settlement 05. The bureau asks about a unit where most claims were dismissed.",
                    dismissed.size(),
                    all);
        }
    }
}
