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

    static void run(Subject subject) {
        for (Subject.ClaimAt at : subject.claims()) {
            if (at.claim().reserve().isPresent() || at.claim().caseReport().isPresent()) {
                attachments(subject, at);
            }
        }
    }

    private static void attachments(Subject subject, Subject.ClaimAt at) {
        ClaimReserve reserve = new ClaimReserve(at.claim(), subject.header(), subject.reference());
        if (reserve.followsWorksheet()) {
            worksheet(subject, at, reserve);
        }
        at.claim().caseReport().ifPresent(report -> caseReport(subject, at, CaseFigures.of(report, reserve)));
    }

    private static void worksheet(Subject subject, Subject.ClaimAt at, ClaimReserve reserve) {
        Valuation valuation = reserve.valuation().orElseThrow();
        Place place = at.at(Claim.INCURRED_INDEMNITY);
        valuation
                .total()
                .ifPresentOrElse(
                        total -> {
                            if (at.claim().isOtherThan(Claim.INCURRED_INDEMNITY, total)) {
                                subject.report(Finding.of(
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
                        () -> subject.report(Finding.of(
                                        Rule.RESERVE_WORKSHEET,
                                        place,
                                        "The claim's reserve worksheet is incomplete. {}",
                                        valuation.faults().get(0).message())
                                .with(new Fix.Worksheet("Open the worksheet"))));
    }

    private static void caseReport(Subject subject, Subject.ClaimAt at, CaseFigures figures) {
        Stream.concat(
                        figures.obstacle().stream(),
                        CaseReport.FORM.fields().stream()
                                .flatMap(field -> FieldSlots.fault(
                                        figures.report(),
                                        field,
                                        CaseRecords.slotOf(field),
                                        subject.reference().parser())
                                        .stream())
                                .map(fault -> "In the case report: " + fault))
                .forEach(message -> subject.report(Finding.of(Rule.INVALID_VALUE, at.at(Claim.NUMBER), "{}", message)
                        .asUnwritable()));
        Dollars parts = figures.report().indemnityParts();
        at.claim()
                .get(Claim.INCURRED_INDEMNITY)
                .filter(parts::isAbove)
                .ifPresent(incurred -> subject.report(
                        Rule.CASE_REPORT,
                        at.at(Claim.INCURRED_INDEMNITY),
                        "The kinds of indemnity in the case report add up to {}, which is more than the claim's {}.",
                        parts,
                        incurred));
    }
}
