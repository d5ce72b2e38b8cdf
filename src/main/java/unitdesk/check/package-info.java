/** From a unit to its findings: one small class for each family of checks. */
@NullMarked
package unitdesk.check;

import org.jspecify.annotations.NullMarked;
