package weir.sim;

/**
 * One registration of a policy, described by its service properties. It holds nothing of the
 * plug-in's, so it may be kept.
 *
 * @param id differs between any two registrations in a process, even of the same version
 * @param bundleId the framework's number for the bundle, or -1 outside a framework
 * @param bundle the bundle's symbolic name
 */
public record PolicyInfo(
    long id,
    String name,
    String summary,
    boolean instances,
    boolean adapter,
    int lineup,
    long bundleId,
    String bundle,
    String version) {

  /** What identifies the code from one process to the next. */
  public PolicyVersion origin() {
    return new PolicyVersion(name, bundle, version);
  }
}
