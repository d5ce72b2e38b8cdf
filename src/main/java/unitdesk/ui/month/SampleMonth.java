package unitdesk.ui.month;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import unitdesk.reference.CarrierList;
import unitdesk.reference.Policy;
import unitdesk.reference.Reference;
import unitdesk.unit.State;

/** Twelve invented policies that were valued in the last three months. One has no audit, one a mistake, and one row is no one's. */
final class SampleMonth {
    private static final List<String> TRADES = List.of(
            "Paving",
            "Masonry",
            "Builders",
            "Concrete",
            "Flatwork",
            "Curbing",
            "Foundations",
            "Driveways",
            "Floors",
            "Patios",
            "Sidewalks",
            "Footings");

    private final Reference reference;

    SampleMonth(Reference reference) {
        this.reference = reference;
    }

    private static String number(int policy) {
        return "SAMPLE" + (101 + policy);
    }

    private LocalDate effective(int policy) {
        return reference.today().withDayOfMonth(1).minusMonths(18 + policy % 3);
    }

    private static State state(int policy) {
        return policy % 6 == 5 ? State.DE : State.PA;
    }

    List<Policy> policies() {
        return IntStream.range(0, TRADES.size())
                .mapToObj(policy -> new Policy(
                                CarrierList.POLICIES.columns().form().blank())
                        .with(Policy.CARRIER, "12345")
                        .with(Policy.NUMBER, number(policy))
                        .with(Policy.STATE, state(policy))
                        .with(Policy.EFFECTIVE, effective(policy))
                        .with(Policy.NAME, "Example " + TRADES.get(policy))
                        .with(Policy.FEIN, Integer.toString(230_000_101 + policy)))
                .toList();
    }

    String audit() {
        StringBuilder rows = new StringBuilder("Policy,Class,Audited payroll,Rate,Premium\n");
        for (int policy = 0; policy < TRADES.size() - 1; policy++) {
            String lead = number(policy) + ",";
            rows.append(lead + "0608," + (120_000 + 17_000 * policy) + ",6.41," + (policy == 3 ? "9999" : "") + "\n"
                            + lead + "0953," + (40_000 + 3000 * policy) + ",0.12,\n")
                    .append(lead + "0900,,,160\n" + lead + "9740,,0.02,\n" + lead + "9741,,0.01,\n"
                            + (state(policy) == State.PA ? lead + "0938,,0.0241,\n" : ""));
        }
        return rows.toString();
    }

    String lossRun() {
        return "Policy,Claim,Date of injury,Class,Status,Injury type,Weekly wage,Indemnity paid,Indemnity reserve,Medical paid,Medical reserve,Body part,Nature,Cause,Occupation\n"
                + IntStream.of(0, 2, 5, 7, 40)
                        .mapToObj(policy -> number(policy) + ",S" + (500 + policy) + ","
                                + effective(policy).plusDays(40 + policy) + ",0608,"
                                + (policy % 2 == 0
                                        ? "Open,05,1100,4200,6000,3100,2500"
                                        : "Closed,Medical only,980,0,0,740,0")
                                + ",Low back area,Strain,Lifting,Laborer\n")
                        .collect(Collectors.joining());
    }
}
