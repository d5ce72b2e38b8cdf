package unitdesk.exchange.pdf;

import java.util.List;
import java.util.stream.IntStream;
import unitdesk.reference.Table;
import unitdesk.unit.Internal;

/** Any table on paper. Columns share the width by their longest cells. */
@Internal
public final class TablePdf {
    private static final int WIDEST = 34;

    private TablePdf() {}

    public static byte[] of(String title, String subtitle, Table table) {
        List<Pages.Column> columns = IntStream.range(0, table.headings().size())
                .mapToObj(column -> new Pages.Column(
                        table.headings().get(column),
                        3 + Math.min(WIDEST, table.widest(column)),
                        table.hasFigures(column)))
                .toList();
        return Pages.of(title, pages -> {
            pages.title(title, subtitle, title);
            pages.table(columns, table.rows().stream().map(Table.Row::cells).toList(), row -> false);
        });
    }
}
