/** Settings, the carrier's lists and the code tables. */
@NullMarked
package unitdesk.ui.settings;

import org.jspecify.annotations.NullMarked;
