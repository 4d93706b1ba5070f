/** Several VNFs per VM, for policies that know of only one. */
@NullMarked
package weir.policy.cluster;

import org.jspecify.annotations.NullMarked;
