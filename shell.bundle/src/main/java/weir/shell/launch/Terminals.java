package weir.shell.launch;

/** Which of the standard streams are a terminal. */
record Terminals(boolean in, boolean out, boolean err) {

  /** As the launcher found them; without its word, Java knows only of input and output together. */
  static Terminals detect() {
    String streams = System.getProperty("weir.terminals");
    if (streams == null) {
      streams = hasConsole() ? "012" : "";
    }
    return new Terminals(streams.contains("0"), streams.contains("1"), streams.contains("2"));
  }

  /** Whether the terminal understands the codes that draw over a line. */
  static boolean canRedraw() {
    return !"dumb".equals(System.getenv("TERM"));
  }

  @SuppressWarnings("SystemConsoleNull") // Only Java 22 to 24 always have one, and can be asked.
  private static boolean hasConsole() {
    java.io.Console console = System.console();
    try {
      return console != null
          && (boolean) java.io.Console.class.getMethod("isTerminal").invoke(console);
    } catch (ReflectiveOperationException e) {
      return true;
    }
  }
}
