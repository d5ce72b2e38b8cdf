/** Code tables with their dates, and the carrier's own lists. */
@NullMarked
package unitdesk.reference;

import org.jspecify.annotations.NullMarked;
