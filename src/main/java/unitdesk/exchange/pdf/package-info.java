/** The review copy and the transmittal summary. */
@NullMarked
package unitdesk.exchange.pdf;

import org.jspecify.annotations.NullMarked;
