import java.util.Comparator;
import org.osgi.service.component.annotations.*;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import weir.command.*;
import weir.sim.*;

/** Compares the policies, and picks the cheapest that is stable and fast enough. */
@Component(scope = ServiceScope.PROTOTYPE)
@WeirCommand(name = "cheapest", summary = "Find the cheapest policy within a delay")
public class Cheapest implements Command {
  @Reference Weir weir;

  @Parameters(paramLabel = "SCENARIO", description = "A scenario file, or 'paper'.")
  String scenario;

  @Option(names = "--delay", paramLabel = "SLOTS", description = "The longest mean delay.")
  double limit = Double.POSITIVE_INFINITY;

  /** Its components are the fields that --json prints and that scripts read. */
  record Choice(String policy, double cost, double delay) {}

  public Object run(Console console) {
    Comparison all = console.during("Comparing", () -> weir.compare(weir.scenario(scenario)));
    Choice best =
        all.rows().stream()
            .filter(row -> row.stable() && row.delay().mean() <= limit)
            .map(row -> new Choice(row.spec(), row.cost().mean(), row.delay().mean()))
            .min(Comparator.comparingDouble(Choice::cost))
            .orElseThrow(() -> new CommandFailure("No policy is that fast. Raise --delay."));
    return console.show(best, () -> "%s costs %.1f a slot".formatted(best.policy(), best.cost()));
  }
}
