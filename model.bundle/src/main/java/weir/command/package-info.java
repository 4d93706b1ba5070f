/** What a command is written against: see {@link weir.command.Command}. */
@Export
@Version("1.1.0")
@NullMarked
package weir.command;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
