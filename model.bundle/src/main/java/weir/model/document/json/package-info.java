/** A scenario's JSON: reading it with messages that name the key, and changing it by path. */
@NullMarked
package weir.model.document.json;

import org.jspecify.annotations.NullMarked;
