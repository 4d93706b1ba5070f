/** A comparison in words and tables, for the terminal and for reports. */
@NullMarked
package weir.shell.comparison;

import org.jspecify.annotations.NullMarked;
