/** Keeps the loaded plug-ins in step with the files in a folder. */
@NullMarked
package weir.shell.plugin.folder;

import org.jspecify.annotations.NullMarked;
