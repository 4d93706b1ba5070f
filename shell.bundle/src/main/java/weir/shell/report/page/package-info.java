/** A report as one HTML file. The scripts among this package's resources draw its figures. */
@NullMarked
package weir.shell.report.page;

import org.jspecify.annotations.NullMarked;
