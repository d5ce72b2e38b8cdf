package unitdesk.reference;

import unitdesk.unit.BadInputException;
import unitdesk.unit.Shown;

/** Counts a table while it is read, and refuses one that is far larger than any real one. */
public final class TableSize {
    private static final int MOST_ROWS = 100_000;
    private static final int MOST_CELLS = 1_000_000;

    private int rows;
    private int cells;

    public void addRow() {
        if (++rows > MOST_ROWS) {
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
