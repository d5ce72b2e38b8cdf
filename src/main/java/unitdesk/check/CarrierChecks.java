package unitdesk.check;

import java.math.BigDecimal;
import java.time.temporal.ChronoUnit;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import unitdesk.filing.Link;
import unitdesk.reference.CarrierData;
import unitdesk.reference.Policy;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Header;
import unitdesk.unit.Place;
import unitdesk.unit.Shown;
import unitdesk.unit.Spelling;

/** The unit against the carrier's own policy list and loss costs. Silent without them. */
final class CarrierChecks {
    private static final BigDecimal A_CENT = new BigDecimal("0.01");

    private CarrierChecks() {}

    static void run(Subject subject) {
        CarrierData carrier = subject.reference().carrier();
        if (carrier.hasPolicies() && Link.of(subject.header()).isPresent()) {
            carrier.policy(subject.header()).ifPresentOrElse(policy -> against(subject, policy), () -> {
                if (carrier.speaksOf(subject.header())) {
                    notFound(subject);
                }
            });
        }
        subject.rows().forEach(row -> rate(subject, row));
    }

    private static void against(Subject subject, Policy policy) {
        // An empty correction is how the report of such a policy is taken back.
        boolean deletion =
                subject.unit().hasNoRows() && subject.baseline().sameLevel().isPresent();
        if (policy.is(Policy.STATUS, Policy.Status.CANCELLED_FLAT) && !deletion) {
            subject.report(
                    Rule.POLICY_CANCELLED_FLAT,
                    Place.header(Header.POLICY_NUMBER),
                    "Policy {} was cancelled flat, so no report is due for it. If it was in force, have it reinstated first.",
                    policy.require(Policy.NUMBER));
        }
        policy.get(Policy.CLASSES).ifPresent(authorized -> {
            for (Subject.RowAt row : subject.rows()) {
                if (row.row().isClass() && !authorized.contains(row.code().orElseThrow())) {
                    subject.report(
                            Rule.CLASS_NOT_AUTHORIZED,
                            row.at(Exposure.CLASS),
                            "Class {} is not authorized for this policy, which has {}.",
                            row.code().orElseThrow(),
                            Shown.list(authorized.classes(), "and"));
                }
            }
        });
    }

    private static void notFound(Subject subject) {
        Header header = subject.header();
        String number = header.require(Header.POLICY_NUMBER);
        CarrierData carrier = subject.reference().carrier();
        // Another term of the same number is nearer than another policy of the same date.
        List<Policy> candidates = carrier.policies(number).isEmpty() ? carrier.policies() : carrier.policies(number);
        int fewest = candidates.stream()
                .mapToInt(policy -> policy.differencesFrom(header).size())
                .min()
                .orElseThrow();
        Policy nearest = candidates.stream()
                .filter(policy -> policy.differencesFrom(header).size() == fewest)
                .min(Comparator.comparingInt(
                                (Policy policy) -> Spelling.distance(number, policy.require(Policy.NUMBER)))
                        .thenComparingLong(policy -> Math.abs(ChronoUnit.DAYS.between(
                                policy.require(Policy.EFFECTIVE), header.require(Header.EFFECTIVE)))))
                .orElseThrow();
        List<Field<?>> fields = nearest.differencesFrom(header);
        List<String> differences = fields.stream()
                .map(field -> field.label().toLowerCase(Locale.ROOT) + " is "
                        + Shown.value(nearest.link().require(field)) + ", not " + Shown.value(header.require(field)))
                .toList();
        subject.report(
                Rule.POLICY_NOT_FOUND,
                Place.header(fields.get(0)),
                "The policy list has no policy with this link data. The nearest is {}, whose {}.",
                nearest.require(Policy.NUMBER)
                        + nearest.get(Policy.NAME)
                                .map(name -> " (" + name + ")")
                                .orElse(""),
                String.join(", and whose ", differences));
    }

    private static void rate(Subject subject, Subject.RowAt row) {
        Optional<BigDecimal> keyed = row.row().rate();
        if (keyed.isEmpty()
                || !row.row().isInsured()
                || !row.row().coverage().equals(Optional.of(Exposure.STATE_ACT))) {
            return;
        }
        subject.reference()
                .carrier()
                .rate(
                        subject.header(),
                        subject.unit().periods().get(row.period()),
                        row.code().orElseThrow())
                .filter(rate -> rate.exact().subtract(keyed.get()).abs().compareTo(A_CENT) > 0)
                .ifPresent(rate -> subject.report(Finding.of(
                                Rule.CARRIER_RATE,
                                row.at(Exposure.RATE),
                                "The loss cost {} times the multiplier {} is {}, not {}.",
                                rate.lossCost(),
                                rate.multiplier(),
                                rate.rounded(),
                                keyed.get())
                        .fixedHere("Use " + rate.rounded(), values -> values.with(Exposure.RATE, rate.rounded()))));
    }
}
