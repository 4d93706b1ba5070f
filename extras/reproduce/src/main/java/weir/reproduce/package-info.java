/** Repeats the paper's experiments, draws its figures and checks its claims. */
@NullMarked
package weir.reproduce;

import org.jspecify.annotations.NullMarked;
