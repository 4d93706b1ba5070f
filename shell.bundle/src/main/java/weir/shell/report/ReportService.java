package weir.shell.report;

import org.osgi.service.component.annotations.Component;
import weir.report.Page;
import weir.report.Reports;
import weir.sim.Comparison;

/** Offers the reports to other bundles. */
@Component
public final class ReportService implements Reports {
  @Override
  public Page of(Comparison comparison) {
    return ExperimentReport.of(comparison);
  }
}
