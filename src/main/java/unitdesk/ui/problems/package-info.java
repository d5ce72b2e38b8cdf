/** The problem list. */
@NullMarked
package unitdesk.ui.problems;

import org.jspecify.annotations.NullMarked;
