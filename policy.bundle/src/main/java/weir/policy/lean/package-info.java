/** Weir's own policy, which reaches the cost of the paper's with a fraction of their delay. */
@NullMarked
package weir.policy.lean;

import org.jspecify.annotations.NullMarked;
