package unitdesk.check;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import unitdesk.filing.Baseline;
import unitdesk.premium.Worksheet;
import unitdesk.reference.Reference;
import unitdesk.unit.Unit;

/** A unit with its worksheet and its findings, in the order in which their fields are keyed. */
public record Review(Unit unit, Worksheet worksheet, List<Finding> findings) {
    /** Checks that judge a row or a claim by itself, and so hold for a part of a unit too. */
    private static final List<Consumer<Case>> OF_ANY_PART = List.of(
            FieldChecks::run,
            HeaderChecks::run,
            CodeChecks::run,
            PremiumChecks::classPremiums,
            ClaimChecks::run,
            InjuryChecks::run,
            ClaimInquiries::run,
            AttachmentChecks::run,
            CarrierChecks::run);

    private static final List<Consumer<Case>> OF_THE_WHOLE = List.of(
            PremiumChecks::statisticalPremiums,
            PeriodChecks::run,
            RowChecks::run,
            ClassChecks::run,
            UnitLossChecks::run,
            UnitInquiries::run,
            SequenceChecks::run,
            DevelopmentChecks::run);

    /** Checks a unit that has no filings. */
    public static Review of(Unit unit, Reference reference) {
        return of(unit, Baseline.none(unit.level()), reference);
    }

    public static Review of(Unit unit, Baseline baseline, Reference reference) {
        return run(new Case(unit, baseline, reference, true));
    }

    /** Checks the records of a correction or subsequent report whose history is not at hand. */
    public static Review ofPart(Unit part, Reference reference) {
        return run(new Case(part, Baseline.none(part.level()), reference, false));
    }

    private static Review run(Case subject) {
        OF_ANY_PART.forEach(check -> check.accept(subject));
        if (subject.isWhole()) {
            OF_THE_WHOLE.forEach(check -> check.accept(subject));
        }
        return new Review(
                subject.unit(),
                subject.worksheet(),
                subject.findings().stream()
                        .map(finding -> Notes.attach(subject.unit(), finding))
                        .sorted(Comparator.comparing(Finding::place).thenComparing(Finding::severity))
                        .toList());
    }

    public Tally tally() {
        return Tally.of(findings);
    }

    /** The errors that stand in the way of export. */
    public List<Finding> obstacles() {
        return findings.stream().filter(Finding::stopsExport).toList();
    }
}
