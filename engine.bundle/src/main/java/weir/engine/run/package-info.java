/** A simulation under a policy that can be swapped or updated, and whose faults are contained. */
@Export
@NullMarked
package weir.engine.run;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
