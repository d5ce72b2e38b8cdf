/** The File tab: a unit's records, field by field. */
@NullMarked
package unitdesk.ui.records;

import org.jspecify.annotations.NullMarked;
