/** Says why a bundle offers no policy. */
@NullMarked
package weir.shell.plugin.diagnosis;

import org.jspecify.annotations.NullMarked;
