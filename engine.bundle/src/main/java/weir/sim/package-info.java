/**
 * Scenarios, runs, comparisons and the bound, for programs. Start at {@link weir.sim.Weir}.
 *
 * <p>Nothing here takes or returns null. What the caller gave and cannot be used is refused with a
 * {@link weir.api.BadInputException}, and a run that cannot go on throws a {@link
 * weir.sim.RunFailure}. A plug-in that fails elsewhere causes a {@link weir.api.PluginException}.
 * An interrupt ends any call between two slots with a {@link
 * java.util.concurrent.CancellationException}, and stays set.
 *
 * <p>Results are data that Weir makes: do not construct or implement them, since later releases add
 * to them. Their JSON is what the shell prints.
 */
@Export
@Version("1.1.0")
@NullMarked
package weir.sim;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
