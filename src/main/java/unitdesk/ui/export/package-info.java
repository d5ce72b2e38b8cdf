/** Export, the sender's details, and the log of exported files. */
@NullMarked
package unitdesk.ui.export;

import org.jspecify.annotations.NullMarked;
