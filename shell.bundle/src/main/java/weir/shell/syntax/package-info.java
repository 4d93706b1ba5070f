/** Reads what users type, and rewrites it so that Gogo hands every argument on as it was typed. */
@NullMarked
package weir.shell.syntax;

import org.jspecify.annotations.NullMarked;
