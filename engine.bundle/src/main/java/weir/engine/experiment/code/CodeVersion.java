package weir.engine.experiment.code;

import java.util.List;

/**
 * A bundle that results depend on.
 *
 * @param sha256 of its entries apart from the manifest, since code can change while its version
 *     stays; empty outside a framework
 * @param policies those of the experiment that it offers
 */
public record CodeVersion(String bundle, String version, String sha256, List<String> policies) {}
