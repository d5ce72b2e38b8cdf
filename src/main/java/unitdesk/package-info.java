/** The entry point, which joins the command line to the window. */
@NullMarked
package unitdesk;

import org.jspecify.annotations.NullMarked;
