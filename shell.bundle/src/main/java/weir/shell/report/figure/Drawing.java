package weir.shell.report.figure;

/** What becomes one SVG. */
public sealed interface Drawing permits Chart, NetworkMap {}
