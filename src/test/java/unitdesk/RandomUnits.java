package unitdesk;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.List;
import java.util.Random;
import unitdesk.unit.Header;
import unitdesk.unit.Unit;

/** Seeded units that the bureau would accept, and seeded edits that keep them so. */
public final class RandomUnits {
    private static final List<String> CLASSES = List.of("0608", "0661", "0415", "0811", "0951", "0953", "0445", "4771");

    private final Random random;
    private int claimNumber;

    public RandomUnits(long seed) {
        random = new Random(seed);
    }

    public int below(int bound) {
        return random.nextInt(bound);
    }

    public Unit unit() {
        boolean pennsylvania = random.nextBoolean();
        boolean cancelled = below(6) == 0;
        LocalDate effective = LocalDate.of(2018, 1, 1).plusDays(below(2200));
        Unit unit = Fixtures.edit(
                Unit.BLANK,
                "carrier=12345;policyNumber=WC" + below(1_000_000) + ";name=Example Works " + below(100) + ";state="
                        + (pennsylvania ? "PA" : "DE") + ";effective=" + effective
                        + ";expiration=" + (cancelled ? effective.plusDays(120 + below(200)) : effective.plusYears(1))
                        + ";cancelledMidTerm=" + cancelled
                        + ";deductible.losses=03;deductible.basis=01;deductible.perClaim=1000"
                        + maybe(";address=1 Example Road") + maybe(";fein=231234567"));
        int periods = 1 + below(5) / 3;
        String ofThePolicy = maybe(";+0063 - " + factor()) + maybe(";+0990 minimum=" + below(20_000));
        for (int period = 0; period < periods; period++) {
            unit = Fixtures.edit(
                    unit,
                    (period == 0 ? "" : "+period;p" + period + ".modEffective=" + effective.plusDays(100) + ";")
                            + rows(period, pennsylvania, cancelled)
                            + ofThePolicy);
        }
        for (int claims = below(4); claims > 0; claims--) {
            unit = withNewClaim(unit);
        }
        return unit;
    }

    private String rows(int period, boolean pennsylvania, boolean cancelled) {
        StringBuilder rows = new StringBuilder(
                random.nextBoolean()
                        ? "p" + period + ".mod=" + decimal(600 + below(1200), 3)
                        : maybe(random.nextBoolean() ? "+9885" : "+9886"));
        boolean loaded = false;
        for (String code : CLASSES) {
            if (code.equals("0608") || below(3) == 0) {
                int payroll = 20_000 + below(900_000);
                rows.append(";+" + code + " " + payroll + " " + decimal(10 + below(1500), 2));
                String loading = code.equals("4771") ? "0771" : code.equals("0445") && pennsylvania ? "0067" : "";
                loaded |= !loading.isEmpty();
                rows.append(loading.isEmpty() ? "" : ";+" + loading + " " + payroll + " " + decimal(5 + below(200), 2));
            }
        }
        rows.append(maybe(";+0913 " + decimal(1 + below(50), 1) + " 412.5")).append(maybe(";+7309 50000 9.12"));
        if (random.nextBoolean()) {
            String factor = factor();
            rows.append(";+9807 - " + factor + maybe(";+9848 minimum=" + below(3000)));
            rows.append(
                    loaded
                            ? maybe(";+9807 - " + factor + " nonRatable=true"
                                    + maybe(";+9848 nonRatable=true minimum=" + below(500)))
                            : "");
        }
        for (String code : List.of(
                "9664",
                random.nextBoolean() ? "9887" : "9889",
                pennsylvania ? "9890" : "9880",
                "9046",
                "9846",
                "9874",
                "9721",
                "9663")) {
            rows.append(maybe(";+" + code + " - " + factor()));
        }
        rows.append(maybe(";+0930 premium=250") + (cancelled ? ";+0931" : ""));
        return rows + ";+0900 premium=160;+9740 - 0.02;+9741 - 0.01"
                + (pennsylvania ? ";+0938 - " + decimal(100 + below(300), 4) : maybe(";+0277 - " + factor()));
    }

    public Unit withNewClaim(Unit unit) {
        String at = ";c" + unit.losses().size() + ".";
        Unit added = Fixtures.edit(
                unit,
                "+claim" + at + "claimNumber=N" + claimNumber++ + at + "accidentDate="
                        + unit.header().require(Header.EFFECTIVE).plusDays(below(110))
                        + maybe(at + "occupation=Laborer") + maybe(at + "jurisdiction=NJ"));
        return revalued(added, unit.losses().size());
    }

    public Unit revalued(Unit unit, int claim) {
        String at = ";c" + claim + ".";
        boolean closed = random.nextBoolean();
        int indemnity = 1 + below(90_000);
        int medical = below(90_000);
        return Fixtures.edit(
                unit,
                at + "status=" + (closed ? 1 : 0) + at + "incurredIndemnity=" + indemnity + at + "incurredMedical="
                        + medical + at + "paidIndemnity=" + (closed ? indemnity : indemnity / 2) + at + "paidMedical="
                        + (closed ? medical : medical / 3));
    }

    /** A factor of three decimals, which a record holds, or of four, which it does not. */
    private String factor() {
        return random.nextBoolean() ? decimal(1 + below(120), 3) : decimal(1 + below(1200), 4);
    }

    private String maybe(String text) {
        return below(3) == 0 ? text : "";
    }

    private static String decimal(int digits, int places) {
        return BigDecimal.valueOf(digits, places).toPlainString();
    }
}
