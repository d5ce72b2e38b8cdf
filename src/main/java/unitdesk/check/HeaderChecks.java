package unitdesk.check;

import java.time.LocalDate;
import java.util.Optional;
import unitdesk.premium.Lines;
import unitdesk.reference.RuleValues;
import unitdesk.unit.CodeSet;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;

/** The header's fields against each other. */
final class HeaderChecks {
    private static final String NO_DEDUCTIBLE = "00";
    private static final String NON_STANDARD_POLICY = "09";
    private static final String DOES_NOT_APPLY = "01";
    private static final String UNCOOPERATIVE = "U";

    private HeaderChecks() {}

    static void run(CheckedUnit checked) {
        policyPeriod(checked);
        policyType(checked);
        deductible(checked);
        auditNoncompliance(checked);
    }

    private static void policyPeriod(CheckedUnit checked) {
        Header header = checked.header();
        if (header.days().isEmpty()) {
            return;
        }
        LocalDate effective = header.require(Header.EFFECTIVE);
        LocalDate expiration = header.require(Header.EXPIRATION);
        Place place = Place.header(Header.EXPIRATION);
        int extraDays = checked.rule(RuleValues.POLICY_DAYS_PAST_A_YEAR);
        if (!expiration.isAfter(effective)) {
            checked.report(
                    Rule.POLICY_PERIOD,
                    place,
                    "The policy expires on {}, and must expire after it takes effect on {}.",
                    expiration,
                    effective);
        } else if (expiration.isAfter(effective.plusYears(1).plusDays(extraDays))
                && header.is(Header.THREE_YEAR, false)) {
            checked.report(Finding.of(
                            Rule.POLICY_PERIOD,
                            place,
                            "The policy runs from {} to {}. Only a three-year fixed rate policy is longer than a year and {} days.",
                            effective,
                            expiration,
                            extraDays)
                    .asWarning());
        }
    }

    private static void policyType(CheckedUnit checked) {
        if (checked.header().is(Header.COVERAGE_TYPE, NON_STANDARD_POLICY)
                && checked.header().is(Header.NON_STANDARD_TYPE, DOES_NOT_APPLY)) {
            checked.report(
                    Rule.POLICY_TYPE,
                    Place.header(Header.COVERAGE_TYPE),
                    "Coverage type 09 is a non-standard policy, and its non-standard type is 01, does not apply. Say what makes it non-standard, or use coverage type 01.");
        }
    }

    private static void deductible(CheckedUnit checked) {
        Optional<String> losses = checked.header().get(Header.DEDUCTIBLE_LOSSES);
        Optional<String> basis = checked.header().get(Header.DEDUCTIBLE_BASIS);
        if (losses.isEmpty() || basis.isEmpty()) {
            return;
        }
        boolean noLosses = losses.get().equals(NO_DEDUCTIBLE);
        if (noLosses != basis.get().equals(NO_DEDUCTIBLE)) {
            checked.report(
                    Rule.DEDUCTIBLE,
                    Place.header(noLosses ? Header.DEDUCTIBLE_LOSSES : Header.DEDUCTIBLE_BASIS),
                    "The losses subject to the deductible are {} and its basis is {}. Either both are 00, or neither is.",
                    losses.get(),
                    basis.get());
            return;
        }
        amount(
                checked,
                basis.get(),
                Header.DEDUCTIBLE_PERCENT,
                "a percentage",
                RuleValues.PERCENT_BASES,
                RuleValues.PERCENT_BASES);
        amount(
                checked,
                basis.get(),
                Header.DEDUCTIBLE_PER_CLAIM,
                "an amount per claim or accident",
                RuleValues.PER_CLAIM_NEEDED,
                RuleValues.PER_CLAIM_ALLOWED);
        amount(
                checked,
                basis.get(),
                Header.DEDUCTIBLE_AGGREGATE,
                "an aggregate amount",
                RuleValues.AGGREGATE_NEEDED,
                RuleValues.AGGREGATE_ALLOWED);
        for (CheckedUnit.RowAt row : checked.rows()) {
            int line = row.row().line();
            if (noLosses && (line == Lines.DEDUCTIBLE_BEFORE_MOD || line == Lines.DEDUCTIBLE_AFTER_MOD)) {
                checked.report(Finding.of(
                                Rule.DEDUCTIBLE,
                                row.at(Exposure.CLASS),
                                "Code {} is a deductible credit, and the header has no deductible. Key the deductible, or remove the credit.",
                                row.code().orElseThrow())
                        .asWarning());
            }
        }
    }

    private static void amount(
            CheckedUnit checked,
            String basis,
            Field<?> field,
            String what,
            Field<CodeSet> needed,
            Field<CodeSet> allowed) {
        Optional<?> value = checked.header().get(field);
        if (value.isEmpty()) {
            return;
        }
        boolean zero = value.equals(field.preset());
        if (zero && checked.rule(needed).contains(basis)) {
            checked.report(
                    Rule.DEDUCTIBLE,
                    Place.header(field),
                    "Deductible basis {} needs {}, and there is none.",
                    basis,
                    what);
        } else if (!zero && !checked.rule(allowed).contains(basis)) {
            checked.report(Finding.of(
                            Rule.DEDUCTIBLE,
                            Place.header(field),
                            "Deductible basis {} does not take {}, and this is {}. Clear it, or change the basis.",
                            basis,
                            what,
                            value.get())
                    .asWarning());
        }
    }

    private static void auditNoncompliance(CheckedUnit checked) {
        if (checked.header().isOtherThan(Header.AUDIT, UNCOOPERATIVE)) {
            checked.rows().stream()
                    .filter(row -> row.row().line() == Lines.AUDIT_NONCOMPLIANCE)
                    .findFirst()
                    .ifPresent(row -> checked.report(Finding.of(
                                    Rule.AUDIT_NONCOMPLIANCE,
                                    Place.header(Header.AUDIT),
                                    "The unit has the audit noncompliance charge {}, so its audit code must be U, not {}.",
                                    row.code().orElseThrow(),
                                    checked.header().require(Header.AUDIT))
                            .fixedHere("Set audit code U", values -> values.with(Header.AUDIT, UNCOOPERATIVE))));
        }
    }
}
