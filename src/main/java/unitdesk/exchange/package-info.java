/** Files that people bring and take: unit files, WCSTAT files and tables. */
@NullMarked
package unitdesk.exchange;

import org.jspecify.annotations.NullMarked;
