/** Writes the Maven project of a new policy. */
@NullMarked
package weir.shell.plugin.scaffold;

import org.jspecify.annotations.NullMarked;
