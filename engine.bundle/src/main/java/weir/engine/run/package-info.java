/** A simulation under a policy that can be swapped or updated, and whose faults are contained. */
@NullMarked
package weir.engine.run;

import org.jspecify.annotations.NullMarked;
