package weir.report;

import org.osgi.annotation.versioning.ProviderType;

/** What becomes one SVG, such as a {@link Chart}. */
@ProviderType
public interface Drawing {}
