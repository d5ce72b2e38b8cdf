/** The Header tab. */
@NullMarked
package unitdesk.ui.header;

import org.jspecify.annotations.NullMarked;
