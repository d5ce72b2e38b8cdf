package unitdesk.reference;

import java.util.HashMap;
import java.util.Map;
import unitdesk.unit.BadInputException;
import unitdesk.unit.Internal;
import unitdesk.unit.Shown;

/** Counts a table while it is read, and refuses one that is far larger than any real one. */
public final class TableSize {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 2_000_000;
    private static final int MOST_SHARED = 20_000;

    /** Titles, headings and totals do not count against the rows of data. */
    private static final int ROOM_FOR_HEADINGS = 50;

    private final Map<String, String> shared = new HashMap<>();
    private int rows;
    private int cells;

    /** Returns a shared copy of a cell's text, to save memory. Most cells of a large table repeat an earlier one. */
    @Internal
    public String shared(String text) {
        if (shared.size() > MOST_SHARED) {
            shared.clear();
        }
        return shared.computeIfAbsent(text, same -> same);
    }

    public void addRow() {
        if (++rows > MOST_ROWS + ROOM_FOR_HEADINGS) {
            throw tooLarge(MOST_ROWS, "row");
        }
    }

    public void addCells(int count) {
        cells += count;
        if (cells > MOST_CELLS) {
            throw tooLarge(MOST_CELLS, "cell");
        }
    }

    private static BadInputException tooLarge(int most, String thing) {
        return new BadInputException("The table has more than " + Shown.count(most, thing)
                + ", which is the most that UnitDesk reads. Split it, or leave out what is not needed.");
    }
}
