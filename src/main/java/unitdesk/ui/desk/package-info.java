/** The state that every pane shows, and the actions on it. No controls. */
@NullMarked
package unitdesk.ui.desk;

import org.jspecify.annotations.NullMarked;
