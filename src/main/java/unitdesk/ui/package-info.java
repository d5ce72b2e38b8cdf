/** The window: it starts JavaFX and puts the panes together. */
@NullMarked
package unitdesk.ui;

import org.jspecify.annotations.NullMarked;
