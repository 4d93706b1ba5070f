/** Figures as plain data, which a page hands to its scripts as JSON. */
@NullMarked
package weir.shell.report.figure;

import org.jspecify.annotations.NullMarked;
