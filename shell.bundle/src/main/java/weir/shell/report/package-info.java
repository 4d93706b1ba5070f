/** Comparisons and runs for people: their tables, and what each report says and draws. */
@NullMarked
package weir.shell.report;

import org.jspecify.annotations.NullMarked;
