/**
 * Loading, replacing and removing plug-ins in a framework: see {@link weir.plugin.PluginManager}.
 */
@Export
@Version("1.1.0")
@NullMarked
package weir.plugin;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
