/** The command that writes a report on a live run or a results folder. */
@NullMarked
package weir.shell.report.command;

import org.jspecify.annotations.NullMarked;
