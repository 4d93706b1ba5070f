package weir.sim;

/** The bundle and version that a policy came from. */
public record PolicyVersion(String name, String bundle, String version) {
  @Override
  public String toString() {
    return name + " from " + bundle + " " + version;
  }
}
