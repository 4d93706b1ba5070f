/** The two policies that others are usually measured against. Both are blind to prices. */
@NullMarked
package weir.policy.baseline;

import org.jspecify.annotations.NullMarked;
