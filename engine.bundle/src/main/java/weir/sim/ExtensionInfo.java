package weir.sim;

/**
 * One registration of an extension of any kind. It holds nothing of the plug-in's, so it may be
 * kept.
 *
 * @param id in a framework, its {@code service.id}
 * @param kind in words, such as {@code policy}, {@code observer} or {@code trace format}
 * @param bundleId the framework's number for the bundle, or -1 if it comes from none
 * @param bundle the bundle's symbolic name, or the package of an object that was offered
 * @param rejection why it is not used, as a sentence: its name is bad or taken. Empty if it is used
 */
public record ExtensionInfo(
    long id,
    String kind,
    String name,
    String summary,
    long bundleId,
    String bundle,
    String version,
    String rejection) {}
