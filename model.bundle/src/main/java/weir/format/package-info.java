/**
 * Formats of topologies and traces, as {@link weir.format.TopologyFormat} and {@link
 * weir.format.TraceFormat} services.
 *
 * <p>A plug-in gets a file that it recognises and that no built-in format can read, or one for
 * which the scenario names it under {@code "format"}. It is called on any thread, also on several
 * at once. A {@link weir.api.BadInputException} refuses the file. Anything else that it throws, or
 * a call that takes over 5 seconds and one more for each megabyte, is reported as its fault.
 * Nothing here takes or returns null.
 */
@Export
@Version("1.1.0")
@NullMarked
package weir.format;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
