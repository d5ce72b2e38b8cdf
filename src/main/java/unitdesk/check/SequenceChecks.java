package unitdesk.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import unitdesk.filing.Baseline;
import unitdesk.filing.Difference;
import unitdesk.filing.ReadUnit;
import unitdesk.premium.PeriodSheet;
import unitdesk.premium.RowKind;
import unitdesk.premium.RowPremium;
import unitdesk.premium.Worksheet;
import unitdesk.unit.Claim;
import unitdesk.unit.ClassCode;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.ReportLevel;
import unitdesk.unit.Unit;

/** A report's place among those filed before it: what it must carry, and what it may not change. */
final class SequenceChecks {
    private SequenceChecks() {}

    static void run(Subject subject) {
        Baseline baseline = subject.baseline();
        if (baseline.sameLevel().isEmpty()) {
            baseline.levelBefore().ifPresent(before -> subsequent(subject, baseline.asCorrected(before)));
        }
        if (subject.isFirstReport()) {
            baseline.sameLevel().ifPresent(filed -> staleAmounts(subject, filed.unit()));
        } else {
            baseline.lastFiled().ifPresent(filed -> unsentExposure(subject, filed));
        }
    }

    private static void subsequent(Subject subject, Unit before) {
        Map<String, Claim> now = subject.unit().claimsByNumber();
        List<String> open = before.claimsByNumber().entrySet().stream()
                .filter(claim -> claim.getValue().isOpen())
                .map(Map.Entry::getKey)
                .toList();
        Place level = Place.header(Header.LEVEL);
        if (!open.isEmpty() && subject.unit().level().number() > before.level().number() + 1) {
            subject.report(
                    Rule.REPORT_SEQUENCE,
                    level,
                    "This is the {}, and the last one filed is the {}, where claim {} was open. No level may be skipped while a claim is open.",
                    subject.unit().level(),
                    before.level(),
                    open.get(0));
        }
        for (String number : open) {
            if (!now.containsKey(number)) {
                Claim claim = before.losses().get(before.indexOfClaim(number).orElseThrow());
                subject.report(Finding.of(
                                Rule.OPEN_CLAIM_MISSING,
                                level,
                                "Claim {} was open on the {}, and is not on this one. It is reported until it closes.",
                                number,
                                before.level())
                        .fixedBy("Bring it back", unit -> unit.changeLosses(claims -> claims.add(claim))));
            }
        }
        Map<String, Claim> earlier = before.claimsByNumber();
        for (Subject.ClaimAt at : subject.claims()) {
            Optional<ClassCode> code = at.claim().get(Claim.CLASS);
            Optional<ClassCode> was =
                    at.claim().get(Claim.NUMBER).map(earlier::get).flatMap(claim -> claim.get(Claim.CLASS));
            if (code.isPresent() && was.isPresent() && !code.equals(was)) {
                subject.report(Finding.of(
                                Rule.CLAIM_CLASS_CHANGED,
                                at.at(Claim.CLASS),
                                "The claim was filed in class {}, and is now in {}. A subsequent report cannot change a class: correct the earlier levels first.",
                                was.get(),
                                code.get())
                        .with(new Fix.Reclass(
                                "Draft the corrections", at.claim().require(Claim.NUMBER), code.get())));
            }
        }
    }

    private static void unsentExposure(Subject subject, ReadUnit filed) {
        boolean writable = subject.findings().stream()
                .noneMatch(finding -> finding.unwritable() && finding.place().part() == Place.Part.HEADER);
        Unit firstReport = subject.baseline().drafts().get(ReportLevel.FIRST);
        boolean beingCorrected = firstReport != null
                && firstReport.periods().equals(subject.unit().periods());
        if (writable
                && !beingCorrected
                && !subject.unit().hasNoRows()
                && !Difference.hasFiledExposure(subject.unit(), filed, subject.reference())) {
            subject.report(Finding.of(
                            Rule.REPORT_SEQUENCE,
                            Place.header(Header.LEVEL),
                            "The exposure differs from what was filed, and the {} does not send exposure. To change it, correct the first report.",
                            subject.unit().level())
                    .asWarning()
                    .fixedBy(
                            "Use the filed exposure",
                            unit -> unit.withPeriods(filed.unit().periods())));
        }
    }

    private static void staleAmounts(Subject subject, Unit filed) {
        Worksheet before = Worksheet.of(filed, subject.tables());
        for (Subject.RowAt at : subject.rows()) {
            boolean otherwiseFound = subject.findings().stream()
                    .anyMatch(finding -> finding.place().equals(at.at(Exposure.PREMIUM)));
            if (at.premium().isKeyed()
                    && !otherwiseFound
                    && at.period() < before.periods().size()) {
                PeriodSheet old = before.periods().get(at.period());
                old.rowsOf(at.row().line()).stream()
                        .filter(row -> row.row().code().equals(at.code())
                                && row.amount().equals(at.premium().amount()))
                        .findFirst()
                        .ifPresent(row -> staleAmount(subject, at, row));
            }
        }
    }

    private static void staleAmount(Subject subject, Subject.RowAt at, RowPremium filed) {
        Optional<BigDecimal> was = filed.base();
        Optional<BigDecimal> now = at.premium().base();
        if (was.isEmpty()
                || now.isEmpty()
                || was.get().compareTo(now.get()) == 0
                || at.premium().amount().equals(at.premium().computed())) {
            return;
        }
        Finding finding = Finding.of(
                Rule.AMOUNT_NOT_UPDATED,
                at.at(Exposure.PREMIUM),
                "Code {} is still {}, though what it is worked out on has gone from {} to {}.",
                at.code().orElseThrow(),
                at.premium().amount(),
                was.get(),
                now.get());
        if (at.row().kind() == RowKind.MINIMUM || was.get().signum() == 0) {
            subject.report(finding);
            return;
        }
        filed.amount()
                .value()
                .map(amount -> amount.times(now.get().divide(was.get(), MathContext.DECIMAL64)))
                .filter(scaled -> !at.keyed().is(Exposure.PREMIUM, scaled))
                .ifPresent(scaled -> subject.report(finding.fixedHere(
                        "Use " + scaled + ", in proportion", values -> values.with(Exposure.PREMIUM, scaled))));
    }
}
