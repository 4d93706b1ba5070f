/** What a command is written against: its service, its console and the options that many share. */
@NullMarked
package weir.shell.command;

import org.jspecify.annotations.NullMarked;
