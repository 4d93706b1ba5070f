package weir.shell.command;

/** The headings under which {@code help} lists Weir's own commands. */
public final class Topic {
  public static final String EXPERIMENTS = "Runs and experiments";
  public static final String LIVE = "Live runs";
  public static final String POLICIES = "Policies";
  public static final String SHELL = "The shell";

  private Topic() {}
}
