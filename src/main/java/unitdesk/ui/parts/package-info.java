/** Controls that several panes share: fields, forms, remarks and sheets. */
@NullMarked
package unitdesk.ui.parts;

import org.jspecify.annotations.NullMarked;
