package unitdesk.check;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import unitdesk.filing.Baseline;
import unitdesk.filing.Changes;
import unitdesk.filing.Difference;
import unitdesk.filing.Insured;
import unitdesk.filing.Link;
import unitdesk.filing.OtherLevel;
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
import unitdesk.unit.Unit;

/** A report's place among those filed before it: what it must carry, and what it may not change. */
final class SequenceChecks {
    private SequenceChecks() {}

    static void run(CheckedUnit checked) {
        Baseline baseline = checked.baseline();
        Link.of(checked.header()).flatMap(checked.around().rival()).ifPresent(rival -> {
            Finding finding = Finding.of(Rule.REPORT_SEQUENCE, Place.header(Header.POLICY_NUMBER), "{}", rival.why());
            checked.report(rival.certain() ? finding.asUnwritable() : finding);
        });
        if (checked.isCorrection()) {
            otherInsured(checked);
        } else if (checked.changes().isPresent()) {
            subsequent(
                    checked,
                    checked.changes().get(),
                    checked.around().below(baseline.level()).orElseThrow());
        }
        if (checked.isFirstReport()) {
            baseline.sameLevel().ifPresent(filed -> staleAmounts(checked, filed.unit()));
        } else {
            baseline.lastFiled().ifPresent(filed -> unsentExposure(checked, filed));
        }
    }

    private static void otherInsured(CheckedUnit checked) {
        Unit filed = checked.baseline().sameLevel().orElseThrow().unit();
        if (Insured.isReplaced(filed, checked.unit())) {
            checked.report(
                    Rule.REPORT_SEQUENCE,
                    Place.header(Header.NAME),
                    "This link data was filed for {}, and this report is of another insured. It would go out as a correction that replaces theirs. Check the policy number and date.",
                    filed.header().entry(Header.NAME).text());
        }
    }

    private static void subsequent(CheckedUnit checked, Changes changes, OtherLevel before) {
        if (checked.unit().level().number() > before.level().number() + 1) {
            before.claims().values().stream()
                    .filter(Claim::isOpen)
                    .findFirst()
                    .ifPresent(open -> checked.report(
                            Rule.REPORT_SEQUENCE,
                            Place.header(Header.LEVEL),
                            "This is the {}, and the last one filed is the {}, where claim {} was open. No level may be skipped while a claim is open.",
                            checked.unit().level(),
                            before.level(),
                            open.require(Claim.NUMBER)));
        }
        Header.LINK.stream()
                .filter(field -> checked.header().get(field).isPresent()
                        && before.header().get(field).isPresent()
                        && !checked.header().agreesWith(before.header(), field))
                .findFirst()
                .ifPresent(field -> checked.report(Finding.of(
                                Rule.REPORT_SEQUENCE,
                                Place.header(field),
                                "A subsequent report cannot change link data: the bureau would find no {} under it. Correct the earlier levels first.",
                                before.level())
                        .with(new Fix.Align(
                                "Draft the corrections", checked.baseline().level(), Optional.empty()))));
        for (CheckedUnit.ClaimAt at : checked.claims()) {
            Optional<ClassCode> code = at.claim().get(Claim.CLASS);
            Optional<ClassCode> was = changes.filedClaim(at.index()).flatMap(claim -> claim.get(Claim.CLASS));
            if (code.isPresent()
                    && was.isPresent()
                    && !code.equals(was)
                    && at.claim().get(Claim.NUMBER).isPresent()) {
                checked.report(Finding.of(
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

    private static void unsentExposure(CheckedUnit checked, ReadUnit filed) {
        boolean writable = checked.findings().stream()
                .noneMatch(finding -> finding.unwritable() && finding.place().part() == Place.Part.HEADER);
        boolean asItStarted = checked.around()
                .startUnit()
                .filter(start -> start.periods().equals(checked.unit().periods()))
                .isPresent();
        if (writable
                && !asItStarted
                && !checked.unit().hasNoRows()
                && !Difference.hasFiledExposure(checked.unit(), filed, checked.reference())) {
            checked.report(Finding.of(
                            Rule.REPORT_SEQUENCE,
                            Place.header(Header.LEVEL),
                            "The exposure differs from what was filed, and the {} does not send exposure. To change it, correct the first report.",
                            checked.unit().level())
                    .asWarning()
                    .fixedBy(
                            "Use the filed exposure",
                            unit -> unit.withPeriods(filed.unit().periods())));
        }
    }

    private static void staleAmounts(CheckedUnit checked, Unit filed) {
        Worksheet before = Worksheet.of(filed, checked.tables());
        for (CheckedUnit.RowAt at : checked.rows()) {
            boolean otherwiseFound = checked.findings().stream()
                    .anyMatch(finding -> finding.place().equals(at.at(Exposure.PREMIUM)));
            if (at.premium().isKeyed()
                    && !otherwiseFound
                    && at.period() < before.periods().size()) {
                PeriodSheet old = before.periods().get(at.period());
                old.rowsOf(at.row().line()).stream()
                        .filter(row -> row.row().code().equals(at.code())
                                && row.amount().equals(at.premium().amount()))
                        .findFirst()
                        .ifPresent(row -> staleAmount(checked, at, row));
            }
        }
    }

    private static void staleAmount(CheckedUnit checked, CheckedUnit.RowAt at, RowPremium filed) {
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
            checked.report(finding);
            return;
        }
        filed.amount()
                .value()
                .map(amount -> amount.times(now.get().divide(was.get(), MathContext.DECIMAL64)))
                .filter(scaled -> !at.keyed().is(Exposure.PREMIUM, scaled))
                .ifPresent(scaled -> checked.report(finding.fixedHere(
                        "Use " + scaled + ", in proportion", values -> values.with(Exposure.PREMIUM, scaled))));
    }
}
