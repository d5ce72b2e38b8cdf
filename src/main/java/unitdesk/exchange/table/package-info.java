/** Tables as people have them: CSV, TSV, xlsx and pasted cells, in and out. */
@NullMarked
package unitdesk.exchange.table;

import org.jspecify.annotations.NullMarked;
