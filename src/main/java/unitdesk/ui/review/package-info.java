/** Opening files, and reviewing a WCSTAT file before anything of it is kept. */
@NullMarked
package unitdesk.ui.review;

import org.jspecify.annotations.NullMarked;
