/** Thin commands over the core. They load neither JavaFX nor H2. */
@NullMarked
package unitdesk.cli;

import org.jspecify.annotations.NullMarked;
