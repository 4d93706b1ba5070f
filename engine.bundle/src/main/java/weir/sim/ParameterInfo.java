package weir.sim;

import weir.api.Parameter;

/** A {@link Parameter} in words, which may be kept after its bundle has gone. */
public record ParameterInfo(
    String name, String type, String range, String defaultText, String help) {}
