package unitdesk.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a number may have been before a slip of the fingers. */
record Slip(BigDecimal meant, String cause) {

    private static final int MOST_PLACES = 4;

    /** Each number that gives the keyed one by two neighbouring digits swapped, or by a misplaced point. */
    static List<Slip> behind(BigDecimal keyed) {
        List<Slip> slips = new ArrayList<>();
        String digits = keyed.toPlainString();
        for (int at = 0; at + 1 < digits.length(); at++) {
            int next = digits.charAt(at + 1) == '.' ? at + 2 : at + 1;
            boolean wouldLeadWithZero = at == 0 && next == 1 && digits.charAt(next) == '0';
            if (!wouldLeadWithZero
                    && Character.isDigit(digits.charAt(at))
                    && digits.charAt(at) != digits.charAt(next)) {
                StringBuilder swapped = new StringBuilder(digits);
                swapped.setCharAt(at, digits.charAt(next));
                swapped.setCharAt(next, digits.charAt(at));
                slips.add(new Slip(new BigDecimal(swapped.toString()), "two digits swapped"));
            }
        }
        pointsMoved(keyed).forEach(meant -> slips.add(new Slip(meant, "a misplaced point")));
        return slips;
    }

    /** The number with its point moved, the least moves first. */
    static List<BigDecimal> pointsMoved(BigDecimal keyed) {
        return IntStream.rangeClosed(1, keyed.signum() == 0 ? 0 : MOST_PLACES)
                .boxed()
                .flatMap(places -> Stream.of(keyed.movePointLeft(places), keyed.movePointRight(places)))
                .map(moved -> moved.setScale(
                        Math.max(
                                Math.min(keyed.scale(), 2),
                                moved.stripTrailingZeros().scale()),
                        RoundingMode.UNNECESSARY))
                .toList();
    }

    /** Whether the point is off by one place or two, as it most often is. */
    boolean isOnlyOfThePoint(BigDecimal keyed) {
        return IntStream.of(-2, -1, 1, 2)
                .anyMatch(places -> keyed.movePointLeft(places).compareTo(meant) == 0);
    }
}
