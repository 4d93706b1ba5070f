package weir.shell.syntax;

/**
 * A command or a pipeline at the top level of a script.
 *
 * @param source in Gogo's language
 * @param after the sign before it: {@code &&} and {@code ||} make it depend on the one before
 * @param assigns whether it only sets a variable, and so has no result to print
 */
public record Statement(String source, String after, boolean assigns) {}
