/** The WCSTAT layout, and records to and from bytes. */
@NullMarked
package unitdesk.wcstat;

import org.jspecify.annotations.NullMarked;
