/** The Losses tab: the list of claims, and the selected claim's form. */
@NullMarked
package unitdesk.ui.losses;

import org.jspecify.annotations.NullMarked;
