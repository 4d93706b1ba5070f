/** Turns a single Java file into a bundle. */
@NullMarked
package weir.shell.plugin.source;

import org.jspecify.annotations.NullMarked;
