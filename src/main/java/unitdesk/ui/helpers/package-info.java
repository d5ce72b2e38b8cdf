/** The sheets that do the guidebook's hand calculations, and the case report. */
@NullMarked
package unitdesk.ui.helpers;

import org.jspecify.annotations.NullMarked;
