package unitdesk.check;

import java.util.stream.Stream;
import unitdesk.filing.CaseRecords;
import unitdesk.filing.FieldSlots;
import unitdesk.reserve.CaseFigures;
import unitdesk.reserve.ClaimReserve;
import unitdesk.reserve.Valuation;
import unitdesk.unit.CaseReport;
import unitdesk.unit.Claim;
import unitdesk.unit.Dollars;
import unitdesk.unit.Place;

/** A claim's reserve worksheet and case report. */
final class AttachmentChecks {
    private AttachmentChecks() {}

    static void run(CheckedUnit checked) {
        for (CheckedUnit.ClaimAt at : checked.claims()) {
            if (at.claim().reserve().isPresent() || at.claim().caseReport().isPresent()) {
                attachments(checked, at);
            }
        }
    }

    private static void attachments(CheckedUnit checked, CheckedUnit.ClaimAt at) {
        ClaimReserve reserve = new ClaimReserve(at.claim(), checked.header(), checked.reference());
        if (reserve.followsWorksheet()) {
            worksheet(checked, at, reserve);
        }
        at.claim().caseReport().ifPresent(report -> caseReport(checked, at, CaseFigures.of(report, reserve)));
    }

    private static void worksheet(CheckedUnit checked, CheckedUnit.ClaimAt at, ClaimReserve reserve) {
        Valuation valuation = reserve.valuation().orElseThrow();
        Place place = at.at(Claim.INCURRED_INDEMNITY);
        valuation
                .total()
                .ifPresentOrElse(
                        total -> {
                            if (at.claim().isOtherThan(Claim.INCURRED_INDEMNITY, total)) {
                                checked.report(Finding.of(
                                                Rule.RESERVE_WORKSHEET,
                                                place,
                                                "The claim's reserve worksheet gives {}, not {}.",
                                                total,
                                                at.claim().require(Claim.INCURRED_INDEMNITY))
                                        .fixedBy(
                                                "Use " + total,
                                                unit -> unit.changeLosses(
                                                        claims -> claims.set(at.index(), reserve.revalued()))));
                            }
                        },
                        () -> checked.report(Finding.of(
                                        Rule.RESERVE_WORKSHEET,
                                        place,
                                        "The claim's reserve worksheet is incomplete. {}",
                                        valuation.faults().get(0).message())
                                .with(new Fix.Worksheet("Open the worksheet"))));
    }

    private static void caseReport(CheckedUnit checked, CheckedUnit.ClaimAt at, CaseFigures figures) {
        Stream.concat(
                        figures.obstacle().stream(),
                        CaseReport.FORM.fields().stream()
                                .flatMap(field -> FieldSlots.fault(
                                        figures.report(),
                                        field,
                                        CaseRecords.slotOf(field),
                                        checked.reference().parser())
                                        .stream())
                                .map(fault -> "In the case report: " + fault))
                .forEach(message -> checked.report(Finding.of(Rule.INVALID_VALUE, at.at(Claim.NUMBER), "{}", message)
                        .asUnwritable()));
        Dollars parts = figures.report().indemnityParts();
        at.claim()
                .get(Claim.INCURRED_INDEMNITY)
                .filter(parts::isAbove)
                .ifPresent(incurred -> checked.report(
                        Rule.CASE_REPORT,
                        at.at(Claim.INCURRED_INDEMNITY),
                        "The kinds of indemnity in the case report add up to {}, which is more than the claim's {}.",
                        parts,
                        incurred));
    }
}
