/** Pension and scheduled-indemnity worksheets, by the guidebook's method. */
@NullMarked
package unitdesk.reserve;

import org.jspecify.annotations.NullMarked;
