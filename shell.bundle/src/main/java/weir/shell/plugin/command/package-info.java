/** The commands for listing, loading, writing and checking policies. */
@NullMarked
package weir.shell.plugin.command;

import org.jspecify.annotations.NullMarked;
