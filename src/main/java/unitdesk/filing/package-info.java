/** A unit to and from the records that report it. */
@NullMarked
package unitdesk.filing;

import org.jspecify.annotations.NullMarked;
