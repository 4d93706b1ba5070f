/** The one registry of extensions: policies and all else that plug-ins offer by name. */
@Export
@NullMarked
package weir.model.extension;

import org.jspecify.annotations.NullMarked;
import org.osgi.annotation.bundle.Export;
