/** The H2 database of drafts, exported files and settings. */
@NullMarked
package unitdesk.store;

import org.jspecify.annotations.NullMarked;
