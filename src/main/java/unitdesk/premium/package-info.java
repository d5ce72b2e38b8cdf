/** From a unit to its worksheet: the bureau's 73 lines, each with its formula and inputs. */
@NullMarked
package unitdesk.premium;

import org.jspecify.annotations.NullMarked;
