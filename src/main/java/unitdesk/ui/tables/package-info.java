/** Importing, pasting, copying and saving rows as tables. */
@NullMarked
package unitdesk.ui.tables;

import org.jspecify.annotations.NullMarked;
