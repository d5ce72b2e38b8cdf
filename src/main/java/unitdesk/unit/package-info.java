/** The immutable picture of a unit: its fields, their kinds and their parsers. */
@NullMarked
package unitdesk.unit;

import org.jspecify.annotations.NullMarked;
