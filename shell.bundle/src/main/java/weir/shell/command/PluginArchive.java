package weir.shell.command;

import java.util.Optional;

/** The code of the plug-ins that live runs have used, also after it was replaced or unloaded. */
public interface PluginArchive {
  /** A jar that loads as the bundle behind a registration did. Empty for a built-in policy. */
  Optional<byte[]> jarOf(long serviceId, long bundleId);

  /** The same for a bundle that a policy has depended on, in one of its builds. */
  Optional<byte[]> jarOf(String bundle, String build);
}
