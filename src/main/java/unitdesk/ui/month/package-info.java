/** The worklist, and the steps of a month. */
@NullMarked
package unitdesk.ui.month;

import org.jspecify.annotations.NullMarked;
