/** The History tab, and the sheets that draft corrections. */
@NullMarked
package unitdesk.ui.history;

import org.jspecify.annotations.NullMarked;
