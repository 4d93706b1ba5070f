/** Loading, replacing and removing plug-ins while Weir runs. */
@NullMarked
package weir.shell.plugin;

import org.jspecify.annotations.NullMarked;
