package unitdesk.unit;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What a unit's claims add up to. Blank claims do not count. */
@Internal
public final class LossSums {
    private static final List<Field<?>> FIELDS = List.of(
            Claim.COUNT,
            Claim.INCURRED_INDEMNITY,
            Claim.INCURRED_MEDICAL,
            Claim.PAID_INDEMNITY,
            Claim.PAID_MEDICAL,
            Claim.CLAIMANT_ATTORNEY,
            Claim.EMPLOYER_ATTORNEY,
            Claim.INCURRED_ALAE,
            Claim.PAID_ALAE);

    private final List<Claim> claims;
    private final BigDecimal[] sums = new BigDecimal[FIELDS.size()];
    private final int[] invalid = new int[FIELDS.size()];
    private int count;
    private int open;

    private LossSums(List<Claim> claims) {
        this.claims = claims;
        Arrays.fill(sums, BigDecimal.ZERO);
    }

    public static LossSums of(Unit unit) {
        LossSums all = new LossSums(unit.losses());
        unit.losses().forEach(claim -> all.add(claim, 1));
        return all;
    }

    /** The sums of a changed unit. A keystroke changes one claim at most, so only what differs is added up again. */
    @SuppressWarnings("ReferenceEquality") // A claim that was not touched is the same object.
    public LossSums after(Unit changed) {
        if (changed.losses().size() != claims.size()) {
            return of(changed);
        }
        LossSums next = new LossSums(changed.losses());
        System.arraycopy(sums, 0, next.sums, 0, sums.length);
        System.arraycopy(invalid, 0, next.invalid, 0, invalid.length);
        next.count = count;
        next.open = open;
        for (int row = 0; row < claims.size(); row++) {
            if (claims.get(row) != next.claims.get(row)) {
                next.add(claims.get(row), -1);
                next.add(next.claims.get(row), 1);
            }
        }
        return next;
    }

    private void add(Claim claim, int sign) {
        if (claim.isBlank()) {
            return;
        }
        count += sign;
        open += claim.isOpen() ? sign : 0;
        for (int at = 0; at < sums.length; at++) {
            Optional<?> value = claim.get(FIELDS.get(at));
            if (value.isEmpty()) {
                invalid[at] += sign;
            } else {
                BigDecimal amount = value.get() instanceof Dollars dollars
                        ? dollars.amount()
                        : BigDecimal.valueOf((Integer) value.get());
                sums[at] = sign > 0 ? sums[at].add(amount) : sums[at].subtract(amount);
            }
        }
    }

    /** One amount of all claims, or their claim counts, unless a claim's does not parse. */
    public Optional<Dollars> sum(Field<?> field) {
        int at = FIELDS.indexOf(field);
        return invalid[at] > 0 ? Optional.empty() : Optional.of(new Dollars(sums[at]));
    }

    public int count() {
        return count;
    }

    public int open() {
        return open;
    }
}
