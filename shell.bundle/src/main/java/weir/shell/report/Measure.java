package weir.shell.report;

import weir.engine.experiment.result.RunFigures;
import weir.shell.report.figure.Axis;

/** What reports plot of a run, each with its unit. */
public enum Measure {
  COST("Cost (price units per slot)"),
  BACKLOG("Backlog (services)"),
  DELAY("Mean delay (slots)");

  private final String label;

  Measure(String label) {
    this.label = label;
  }

  public double of(RunFigures run) {
    return switch (this) {
      case COST -> run.cost();
      case BACKLOG -> run.backlog();
      case DELAY -> run.delay();
    };
  }

  public Axis axis(Axis.Scale scale) {
    return new Axis(label, scale);
  }
}
