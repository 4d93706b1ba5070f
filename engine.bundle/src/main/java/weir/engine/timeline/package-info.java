/** What changes in a run's scenario, and when: its own events, and changes made by hand. */
@Export
@NullMarked
package weir.engine.timeline;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
