package weir.model.input;

import java.nio.file.Path;

/**
 * A file or folder that a scenario was read from.
 *
 * @param reference the path as the scenario spells it
 * @param path where it was found
 * @param sha256 the hash of its content, in hexadecimal
 */
public record InputFile(String reference, Path path, String sha256) {}
