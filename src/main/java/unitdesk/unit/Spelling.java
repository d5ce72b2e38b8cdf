package unitdesk.unit;

import java.util.stream.IntStream;

/** How near two words are, for naming what the user probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The fewest characters to insert, remove or replace to turn one into the other. */
    public static int distance(String one, String other) {
        int[] above = IntStream.rangeClosed(0, other.length()).toArray();
        for (int i = 1; i <= one.length(); i++) {
            int[] row = new int[above.length];
            row[0] = i;
            for (int j = 1; j < row.length; j++) {
                int replace = above[j - 1] + (one.charAt(i - 1) == other.charAt(j - 1) ? 0 : 1);
                row[j] = Math.min(replace, Math.min(above[j], row[j - 1]) + 1);
            }
            above = row;
        }
        return above[other.length()];
    }
}
