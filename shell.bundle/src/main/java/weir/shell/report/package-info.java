/** Reports on experiments and runs: what each says, and which figures it shows. */
@NullMarked
package weir.shell.report;

import org.jspecify.annotations.NullMarked;
