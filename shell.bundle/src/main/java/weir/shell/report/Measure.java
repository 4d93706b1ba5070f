package weir.shell.report;

import weir.report.Axis;
import weir.sim.RunFigures;

/** What reports plot of a run, each with its unit. */
enum Measure {
  COST("Cost (price units per slot)"),
  BACKLOG("Backlog (services)"),
  DELAY("Mean delay (slots)");

  private final String label;

  Measure(String label) {
    this.label = label;
  }

  double of(RunFigures run) {
    return switch (this) {
      case COST -> run.cost();
      case BACKLOG -> run.backlog();
      case DELAY -> run.delay();
    };
  }

  Axis axis(Axis.Scale scale) {
    return new Axis(label, scale);
  }
}
