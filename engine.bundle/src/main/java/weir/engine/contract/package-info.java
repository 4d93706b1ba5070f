/** The checks that every policy should pass, for the shell and for the test kit alike. */
@NullMarked
package weir.engine.contract;

import org.jspecify.annotations.NullMarked;
