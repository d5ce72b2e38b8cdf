package unitdesk.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import unitdesk.reference.ClassRule;
import unitdesk.reference.Policy;
import unitdesk.unit.ClassCode;
import unitdesk.unit.CodeSet;
import unitdesk.unit.Exposure;
import unitdesk.unit.Header;
import unitdesk.unit.Shown;
import unitdesk.unit.State;

/** Pennsylvania's rules on which classes may be reported together. */
final class ClassChecks {
    private ClassChecks() {}

    static void run(CheckedUnit checked) {
        if (!checked.header().is(Header.STATE, State.PA)) {
            return;
        }
        Map<ClassCode, CheckedUnit.RowAt> classes = new LinkedHashMap<>();
        checked.rows().stream()
                .filter(row -> row.row().isInsured())
                .forEach(row -> classes.putIfAbsent(row.code().orElseThrow(), row));
        Optional<CodeSet> authorized =
                checked.reference().carrier().policy(checked.header()).flatMap(policy -> policy.get(Policy.CLASSES));
        for (ClassRule rule : checked.tables().classRules()) {
            CheckedUnit.RowAt row = classes.get(rule.code());
            if (row == null) {
                continue;
            }
            Predicate<ClassCode> bothAuthorized = other -> authorized
                    .filter(set -> set.contains(rule.code()) && set.contains(other))
                    .isPresent();
            List<ClassCode> others = rule.others().classes();
            if (rule.type() != ClassRule.Type.COMPANION) {
                classes.forEach((other, otherRow) -> {
                    if (rule.others().contains(other) && !bothAuthorized.test(other)) {
                        checked.report(
                                Rule.CLASS_COMBINATION,
                                otherRow.at(Exposure.CLASS),
                                template(rule),
                                rule.code(),
                                other,
                                other,
                                rule.code());
                    }
                });
            } else if (checked.allCodesKnown() && others.stream().noneMatch(bothAuthorized.or(classes::containsKey))) {
                checked.report(
                        Rule.CLASS_COMBINATION,
                        row.at(Exposure.CLASS),
                        "Class {} may be reported only together with {}, and the unit has no such class.",
                        rule.code(),
                        Shown.list(others, "or"));
            }
        }
    }

    private static String template(ClassRule rule) {
        return (rule.type() == ClassRule.Type.ALL_INCLUSIVE
                        ? "Class {} already includes office and sales staff"
                        : "Class {} already includes sales staff")
                + ", so {} cannot be reported with it. Move the {} payroll to {}.";
    }
}
