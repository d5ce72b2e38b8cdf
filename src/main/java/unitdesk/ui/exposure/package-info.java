/** The Exposure tab: a grid for each split period. */
@NullMarked
package unitdesk.ui.exposure;

import org.jspecify.annotations.NullMarked;
