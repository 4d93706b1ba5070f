package weir.shell.command;

/** The headings under which {@code help} lists commands, in order. */
public enum Topic {
  EXPERIMENTS("Runs and experiments"),
  LIVE("Live runs"),
  POLICIES("Policies"),
  SHELL("The shell");

  private final String heading;

  Topic(String heading) {
    this.heading = heading;
  }

  public String heading() {
    return heading;
  }
}
