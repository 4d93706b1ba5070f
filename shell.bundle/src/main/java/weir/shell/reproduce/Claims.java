package weir.shell.reproduce;

import static weir.shell.reproduce.Algorithm.HEURISTIC;
import static weir.shell.reproduce.Algorithm.ONE;
import static weir.shell.reproduce.Algorithm.TWO;
import static weir.shell.reproduce.Course.Quantity.BACKLOG;
import static weir.shell.reproduce.Course.Quantity.COST;
import static weir.shell.reproduce.Course.Quantity.PROCESSING;
import static weir.shell.reproduce.Course.Quantity.ROUTING;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import weir.engine.experiment.result.Health;
import weir.engine.experiment.result.RunFigures;
import weir.engine.experiment.summary.Sample;
import weir.shell.reproduce.claim.Finding;
import weir.shell.reproduce.claim.Judge;
import weir.shell.reproduce.claim.Outcome;
import weir.shell.reproduce.claim.Reading;
import weir.shell.reproduce.claim.Rule;
import weir.shell.text.Numbers;

/** The claims of the paper's numerical section, and that of its Theorem 2, each put to a rule. */
final class Claims {
  private final Measurements measured;
  private final List<Claim> claims = new ArrayList<>();

  private Claims(Measurements measured) {
    this.measured = measured;
  }

  static List<Claim> judge(Measurements measured) {
    Claims all = new Claims(measured);
    all.overTime(measured.defaults());
    all.epsilon(measured.along(Study.EPSILON));
    all.prices(measured.prices());
    all.size(measured.along(Study.SIZE_AT_14), measured.along(Study.SIZE_AT_28));
    all.add(
        7,
        "Algorithm 1's cost rises with the period (Theorem 2 bounds this loss)",
        Judge.rises(measured.along(Study.PERIOD).read(ONE, COST)));
    return List.copyOf(all.claims);
  }

  private void overTime(Course.Step at) {
    add(
        1,
        "Heu costs about 30% more than Algorithm 1",
        Judge.about(at.read(HEURISTIC, COST), at.read(ONE, COST), 0.30));
    add(
        1,
        "Algorithm 2 costs slightly more than Algorithm 1",
        Judge.slightlyAbove(at.read(TWO, COST), at.read(ONE, COST)));
    add(1, "Algorithm 2's time-average cost converges fastest", convergence());
    Reading one = at.read(ONE, BACKLOG);
    Reading two = at.read(TWO, BACKLOG);
    Reading heuristic = at.read(HEURISTIC, BACKLOG);
    add(
        1,
        "Algorithm 2 has the shortest queues, and Algorithm 1 the next",
        Finding.all(List.of(Judge.less(two, one), Judge.less(one, heuristic))));
    add(1, "Algorithm 2's backlog is about 76% below Algorithm 1's", Judge.about(two, one, -0.76));
    add(1, "Algorithm 2's backlog is about 83% below Heu's", Judge.about(two, heuristic, -0.83));
  }

  private void epsilon(Course course) {
    add(
        2,
        "All three cost more as epsilon grows",
        each(it -> Judge.rises(course.read(it, COST)), Algorithm.values()));
    add(
        2,
        "All three have less backlog as epsilon grows",
        each(it -> Judge.falls(course.read(it, BACKLOG)), Algorithm.values()));
  }

  private void prices(Course course) {
    add(
        3,
        "Algorithms 1 and 2 cost less as prices vary more",
        each(it -> Judge.falls(course.read(it, COST)), ONE, TWO));
    add(
        3,
        "Algorithms 1 and 2 have less backlog as prices vary more",
        each(it -> Judge.falls(course.read(it, BACKLOG)), ONE, TWO));
    add(
        3,
        "Heu's cost and backlog do not change with the variance",
        Finding.all(
            List.of(
                Judge.flat(course.read(HEURISTIC, COST)).of("cost"),
                Judge.flat(course.read(HEURISTIC, BACKLOG)).of("backlog"))));
    add(
        3,
        "Algorithm 2's backlog is insensitive to the variance",
        Judge.flat(course.read(TWO, BACKLOG)));
    add(
        4,
        "The processing rates of Algorithms 1 and 2 rise with the variance",
        each(it -> Judge.rises(course.read(it, PROCESSING)), ONE, TWO));
    add(
        4,
        "The routing rates of Algorithms 1 and 2 rise with the variance",
        each(it -> Judge.rises(course.read(it, ROUTING)), ONE, TWO));
    add(
        4,
        "Algorithm 2 routes less than Algorithm 1",
        Judge.below(course.read(TWO, ROUTING), course.read(ONE, ROUTING)));
  }

  private void size(Course light, Course heavy) {
    add(
        5,
        "Costs fall as the network grows, at rate 14",
        each(it -> Judge.falls(light.read(it, COST)), Algorithm.values()));
    add(
        5,
        "Costs fall as the network grows, at rate 28",
        each(it -> Judge.falls(heavy.read(it, COST)), Algorithm.values()));
    add(
        5,
        "Costs are lower at rate 14 than at rate 28",
        each(it -> Judge.below(light.read(it, COST), heavy.read(it, COST)), Algorithm.values()));
    add(
        6,
        "Algorithms 1 and 2 have less backlog than Heu at every size",
        atBothRates(
            light,
            heavy,
            course ->
                each(
                    it -> Judge.below(course.read(it, BACKLOG), course.read(HEURISTIC, BACKLOG)),
                    ONE,
                    TWO)));
    add(
        6,
        "Algorithm 1's saving of backlog on Heu grows with the network",
        atBothRates(light, heavy, course -> Judge.rises(saving(course, ONE, HEURISTIC))));
    add(
        6,
        "In the largest network, Algorithm 2 has less backlog at rate 28 than at 14",
        Judge.less(heavy.last().read(TWO, BACKLOG), light.last().read(TWO, BACKLOG)));
    add(
        6,
        "At rate 14, Algorithm 2's saving of backlog on Algorithm 1 shrinks as the network grows",
        Judge.falls(saving(light, TWO, ONE)));
  }

  private Finding convergence() {
    Map<Algorithm, Double> slots = new EnumMap<>(Algorithm.class);
    StringJoiner words = new StringJoiner("; ");
    boolean settled = true;
    for (Algorithm algorithm : Algorithm.values()) {
      Sample first = measured.defaults().row(algorithm).samples().get(0);
      settled &= first.health() == Health.SETTLED;
      double slot =
          Judge.convergence(measured.timeAverageCost(algorithm), first.figure(RunFigures::cost));
      slots.put(algorithm, slot);
      words.add(
          algorithm.inPaper()
              + (Double.isFinite(slot) ? " by slot " + Numbers.fixed(slot, 0) : " not by the end"));
    }
    double own = Objects.requireNonNull(slots.remove(TWO));
    double others = Collections.min(slots.values());
    Outcome outcome = own < others ? Outcome.HOLDS : Outcome.FAILS;
    boolean decided = settled && Double.isFinite(Math.min(own, others));
    return new Finding(decided ? outcome : Outcome.UNDECIDED, words.toString(), Rule.SOONER);
  }

  private static List<Reading> saving(Course course, Algorithm algorithm, Algorithm against) {
    return course.steps().stream()
        .map(at -> at.read(against, BACKLOG).minus(at.read(algorithm, BACKLOG)))
        .toList();
  }

  private static Finding each(Function<Algorithm, Finding> test, Algorithm... algorithms) {
    return Finding.all(
        Stream.of(algorithms).map(it -> test.apply(it).of(it.inPaper() + ":")).toList());
  }

  private static Finding atBothRates(Course light, Course heavy, Function<Course, Finding> test) {
    return Finding.all(
        List.of(test.apply(light).of("at rate 14,"), test.apply(heavy).of("at rate 28,")));
  }

  private void add(int figure, String text, Finding finding) {
    claims.add(new Claim(figure, text, finding));
  }
}
