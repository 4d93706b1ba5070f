package weir.reproduce;

import java.util.List;
import java.util.stream.Collectors;
import weir.report.Figure;
import weir.report.Page;

/** The report on a reproduction: the verdicts, the figures, and how they were reached. */
final class ReproductionReport {
  private ReproductionReport() {}

  static Page of(Verdicts verdicts, List<Figure> figures, long slots, int seeds) {
    Page page =
        new Page(
                "The paper, reproduced",
                "X. Chen, W. Ni, T. Chen, I. B. Collings, X. Wang, R. P. Liu and G. B. Giannakis,"
                    + " “Multi-Timescale Online Optimization of Network Function Virtualization for Service Chaining”")
            .answer(verdicts.answer())
            .warnings(Verdicts.UNSETTLED, verdicts.unsettled())
            .note(Verdicts.NAMES + " The rules stand below the figures.")
            .table(verdicts.table())
            .note(
                "The paper names no topology, and does not say what its arrival rate is a total of."
                    + " These runs take a full mesh, and the rate for the whole network. A claim that"
                    + " does not hold here may hold on another reading.");
    figures.forEach(page::figure);
    return page.heading("The rules")
        .table(Verdicts.rules())
        .heading("How to repeat it")
        .code("weir reproduce --slots " + slots + " --seeds " + seeds)
        .folded(
            "The experiments, one by one",
            Study.all().stream()
                .map(study -> study.command(slots, seeds) + " --out " + study.name())
                .collect(Collectors.joining("\n\n")));
  }
}
