/**
 * What a control policy is written against.
 *
 * <p>A bundle offers a policy as a {@link weir.api.PolicyProvider} service, named by {@link
 * weir.api.WeirPolicy}. Each run asks it for one {@link weir.api.Policy}, which in every slot reads
 * a {@link weir.api.Slot} and writes a {@link weir.api.Decision}. Nodes, links, stages and queues
 * are numbered by the {@link weir.api.Network}. Nothing here takes or returns null.
 */
@Export
@Version("1.1.0")
@NullMarked
package weir.api;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
import org.osgi.annotation.versioning.Version;
