/** What each policy has filed, and every decision about it: admit a file, plan an export, record an answer. */
@NullMarked
package unitdesk.book;

import org.jspecify.annotations.NullMarked;
