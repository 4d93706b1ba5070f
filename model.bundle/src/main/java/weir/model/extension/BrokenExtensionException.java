package weir.model.extension;

import weir.api.PluginException;
import weir.model.guard.PluginFault;

/** An extension's code failed. The message names the extension, and is shown as it is. */
public final class BrokenExtensionException extends PluginException {
  private static final long serialVersionUID = 1L;

  private final PluginFault fault;

  public BrokenExtensionException(Extension<?> extension, PluginFault fault) {
    this(extension, fault, "");
  }

  /**
   * @param doing such as {@code in slot 7}, or empty
   */
  public BrokenExtensionException(Extension<?> extension, PluginFault fault, String doing) {
    super((extension + " cannot be used: it " + fault.getMessage() + " " + doing).strip() + ".");
    this.fault = fault;
  }

  public PluginFault fault() {
    return fault;
  }
}
