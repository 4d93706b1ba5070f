/** For the tests of plug-ins: the contract for a policy to inherit, and a console for a command. */
@Export
@Version("1.1.0")
@NullMarked
package weir.testkit;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
