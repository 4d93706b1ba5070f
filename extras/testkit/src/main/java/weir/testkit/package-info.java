/** A JUnit 5 test for a policy to inherit: {@link weir.testkit.PolicyContract}. */
@Export
@Version("1.0.0")
@NullMarked
package weir.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
