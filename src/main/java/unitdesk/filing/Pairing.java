package unitdesk.filing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import unitdesk.unit.Claim;
import unitdesk.unit.Exposure;
import unitdesk.unit.Field;
import unitdesk.unit.Internal;
import unitdesk.unit.Keyed;

/** Tells which of a unit's rows or claims is which in another state of the unit. */
@Internal
public final class Pairing {
    /** A claim that does not remember its old number is known by its accident, or else by its amounts and the most of its accident. */
    private static final List<List<Field<?>>> LIKENESSES = List.of(
            List.of(
                    Claim.ACCIDENT_DATE,
                    Claim.CLASS,
                    Claim.PART,
                    Claim.NATURE,
                    Claim.CAUSE,
                    Claim.INCURRED_INDEMNITY,
                    Claim.INCURRED_MEDICAL),
            List.of(Claim.ACCIDENT_DATE, Claim.CLASS, Claim.PART, Claim.NATURE, Claim.CAUSE),
            List.of(Claim.ACCIDENT_DATE, Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL),
            List.of(Claim.ACCIDENT_DATE, Claim.PART, Claim.NATURE, Claim.CAUSE),
            List.of(Claim.PART, Claim.NATURE, Claim.CAUSE, Claim.INCURRED_INDEMNITY, Claim.INCURRED_MEDICAL));

    private Pairing() {}

    /** For each claim, the position of its counterpart among the old ones, or -1. */
    public static int[] claims(List<Claim> claims, List<Claim> old) {
        int[] matches = new int[claims.size()];
        // This runs on every keystroke, when nearly every claim stands where it stood.
        Arrays.setAll(matches, row -> row < old.size() && haveOneNumber(claims.get(row), old.get(row)) ? row : -1);
        completed(matches, claims, old, List.of(claim -> claim.get(Claim.NUMBER)));
        byFormerNumbers(matches, claims, old);
        List<Function<Claim, Object>> keys = new ArrayList<>();
        LIKENESSES.forEach(fields -> keys.add(claim -> valuesOf(claim, fields)));
        return completed(matches, claims, old, keys);
    }

    private static void byFormerNumbers(int[] matches, List<Claim> claims, List<Claim> old) {
        for (int row = 0; row < matches.length; row++) {
            List<String> former = claims.get(row).memo().formerNumbers();
            if (matches[row] < 0 && !former.isEmpty()) {
                matches[row] = IntStream.range(0, old.size())
                        .filter(index -> old.get(index)
                                        .get(Claim.NUMBER)
                                        .filter(former::contains)
                                        .isPresent()
                                && IntStream.of(matches).noneMatch(match -> match == index))
                        .findFirst()
                        .orElse(-1);
            }
        }
    }

    /** Rows pair up if they are unchanged, or else by their code, or else, if that was changed, by their exposure. */
    public static int[] rows(List<Exposure> rows, List<Exposure> old) {
        int[] matches = new int[rows.size()];
        Arrays.fill(matches, -1);
        return completed(
                matches,
                rows,
                old,
                List.of(
                        row -> row,
                        row -> List.of(
                                row.get(Exposure.CLASS),
                                row.get(Exposure.NON_RATABLE),
                                row.is(Exposure.COVERAGE, Exposure.LONGSHORE)),
                        row -> row.get(Exposure.CLASS),
                        row -> valuesOf(row, List.of(Exposure.EXPOSURE))));
    }

    /** Whether two claims with different numbers look like the same claim. */
    public static boolean areAlike(Claim one, Claim other) {
        return LIKENESSES.stream().anyMatch(fields -> valuesOf(one, fields).equals(valuesOf(other, fields)));
    }

    static boolean haveOneNumber(Claim one, Claim other) {
        return one.entry(Claim.NUMBER).equals(other.entry(Claim.NUMBER))
                || one.get(Claim.NUMBER).equals(other.get(Claim.NUMBER));
    }

    /** The values by which rows are paired. A row that lacks one of them is paired with none. */
    private static Object valuesOf(Keyed<?> row, List<Field<?>> fields) {
        return fields.stream().allMatch(field -> row.get(field).isPresent())
                ? fields.stream().map(row::get).toList()
                : new Object();
    }

    private static <K> int[] completed(int[] matches, List<K> rows, List<K> old, List<Function<K, Object>> keys) {
        BitSet taken = new BitSet(old.size());
        IntStream.of(matches).filter(index -> index >= 0).forEach(taken::set);
        for (Function<K, Object> key : keys) {
            if (taken.cardinality() == Math.min(rows.size(), old.size())) {
                break;
            }
            Map<Object, Deque<Integer>> waiting = new HashMap<>();
            for (int index = taken.nextClearBit(0); index < old.size(); index = taken.nextClearBit(index + 1)) {
                waiting.computeIfAbsent(key.apply(old.get(index)), any -> new ArrayDeque<>(1))
                        .add(index);
            }
            for (int row = 0; row < rows.size(); row++) {
                Deque<Integer> candidates = matches[row] < 0 ? waiting.get(key.apply(rows.get(row))) : null;
                if (candidates != null && !candidates.isEmpty()) {
                    matches[row] = candidates.remove();
                    taken.set(matches[row]);
                }
            }
        }
        return matches;
    }
}
