/** The premium pane. */
@NullMarked
package unitdesk.ui.premium;

import org.jspecify.annotations.NullMarked;
