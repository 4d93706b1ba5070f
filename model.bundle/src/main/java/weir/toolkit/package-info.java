/**
 * Placement and scheduling for Lyapunov-style policies, which then only supply a multiplier for
 * each queue. Start from {@link weir.toolkit.MultiplierPolicy}. Nothing here takes or returns null.
 */
@Export
@Version("1.1.0")
@NullMarked
package weir.toolkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
