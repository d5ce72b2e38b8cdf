/** Backups, and earlier versions of drafts. */
@NullMarked
package unitdesk.ui.backup;

import org.jspecify.annotations.NullMarked;
