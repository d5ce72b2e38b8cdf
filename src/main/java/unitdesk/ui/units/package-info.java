/** The unit list. */
@NullMarked
package unitdesk.ui.units;

import org.jspecify.annotations.NullMarked;
