/** Writes the Maven project of a new plug-in. */
@NullMarked
package weir.shell.plugin.scaffold;

import org.jspecify.annotations.NullMarked;
