package unitdesk.exchange.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import unitdesk.reference.Table;
import unitdesk.reference.TableSize;

/**
 * One sheet of a file, as the text that its cells show.
 *
 * @param name empty for a file that has no sheets
 * @param rows those that are not empty
 * @param hiddenRows how many of them a filter or the user has hidden
 */
record Grid(String name, boolean hidden, List<Table.Row> rows, int hiddenRows) {
    /** Stands for a formula that was saved without its result, in the manner of a spreadsheet's own errors. */
    static final String NO_VALUE = "#NO VALUE";

    /** Collects a sheet's cells as a reader meets them, within the limits of the whole file. */
    static final class Builder {
        private final String name;
        private final boolean hidden;
        private final TableSize size;
        private final NavigableMap<Integer, List<String>> rows = new TreeMap<>();
        private final BitSet hiddenRows = new BitSet();

        Builder(String name, boolean hidden, TableSize size) {
            this.name = name;
            this.hidden = hidden;
            this.size = size;
        }

        /** Rows count from 1, and columns from 0. */
        void put(int row, int column, String text) {
            if (text.isBlank() || hidden) {
                return;
            }
            if (!rows.containsKey(row)) {
                size.addRow();
            }
            List<String> cells = rows.computeIfAbsent(row, any -> new ArrayList<>());
            size.addCells(Math.max(0, Math.min(column, Integer.MAX_VALUE / 2) + 1 - cells.size()));
            while (cells.size() <= column) {
                cells.add("");
            }
            cells.set(column, size.shared(text));
        }

        void hide(int row) {
            hiddenRows.set(row);
        }

        Grid build() {
            return new Grid(
                    name,
                    hidden,
                    rows.entrySet().stream()
                            .map(row -> new Table.Row(row.getKey(), List.copyOf(row.getValue())))
                            .toList(),
                    (int) hiddenRows.stream().filter(rows::containsKey).count());
        }
    }
}
