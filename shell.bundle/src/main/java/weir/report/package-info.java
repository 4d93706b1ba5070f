/** Tables, charts and pages in the style of Weir's own reports, for commands that show results. */
@Export
@Version("1.1.0")
@NullMarked
package weir.report;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
