/** A month of reports: starting those that are due, importing for all of them, mending, and summing up. */
@NullMarked
package unitdesk.month;

import org.jspecify.annotations.NullMarked;
