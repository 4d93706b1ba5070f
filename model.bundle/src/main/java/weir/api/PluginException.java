package weir.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * A plug-in failed outside a run: it threw, hung or gave something unusable, for instance while it
 * read a file. The message names it, with the file and line of its fault.
 *
 * @since 1.1
 */
@ProviderType
public class PluginException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** It has no cause or stack trace, which would keep the plug-in's classes from being unloaded. */
  protected PluginException(String message) {
    super(message, null, false, false);
  }
}
