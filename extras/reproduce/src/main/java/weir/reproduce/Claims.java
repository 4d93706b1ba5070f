package weir.reproduce;

import static weir.reproduce.Algorithm.HEURISTIC;
import static weir.reproduce.Algorithm.ONE;
import static weir.reproduce.Algorithm.TWO;
import static weir.reproduce.StudyAxis.Quantity.BACKLOG;
import static weir.reproduce.StudyAxis.Quantity.COST;
import static weir.reproduce.StudyAxis.Quantity.PROCESSING;
import static weir.reproduce.StudyAxis.Quantity.ROUTING;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import weir.reproduce.claim.Finding;
import weir.reproduce.claim.Judge;
import weir.reproduce.claim.Reading;

/**
 * The claims of the paper's numerical section, its abstract and its Theorem 2, each put to a rule.
 */
final class Claims {
  private final List<Claim> claims = new ArrayList<>();

  private Claims() {}

  static List<Claim> judge(Measurements measured) {
    Claims all = new Claims();
    all.overTime(measured);
    all.epsilon(measured.along(Study.EPSILON));
    all.prices(measured.prices());
    all.size(measured.along(Study.SIZE_AT_14), measured.along(Study.SIZE_AT_28));
    all.add(
        7,
        "Algorithm 1's cost rises with the period (Theorem 2 bounds this loss)",
        Judge.rises(measured.along(Study.PERIOD).read(ONE, COST)));
    return List.copyOf(all.claims);
  }

  private void overTime(Measurements measured) {
    StudyAxis.Step at = measured.defaults();
    add(
        1,
        "Heu costs about 30% more than Algorithm 1",
        Judge.about(at.read(HEURISTIC, COST), at.read(ONE, COST), 0.30));
    add(
        1,
        "Algorithm 2 costs 30% less than Heu (the abstract)",
        Judge.about(at.read(TWO, COST), at.read(HEURISTIC, COST), -0.30));
    add(
        1,
        "Algorithm 2 costs slightly more than Algorithm 1",
        Judge.slightlyAbove(at.read(TWO, COST), at.read(ONE, COST)));
    add(1, "Algorithm 2's time-average cost converges fastest", Convergence.judge(measured));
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

  private void epsilon(StudyAxis sweep) {
    add(
        2,
        "All three cost more as epsilon grows",
        each(it -> Judge.rises(sweep.read(it, COST)), Algorithm.values()));
    add(
        2,
        "All three have less backlog as epsilon grows",
        each(it -> Judge.falls(sweep.read(it, BACKLOG)), Algorithm.values()));
  }

  private void prices(StudyAxis sweep) {
    add(
        3,
        "Algorithms 1 and 2 cost less as prices vary more",
        each(it -> Judge.falls(sweep.read(it, COST)), ONE, TWO));
    add(
        3,
        "Algorithms 1 and 2 have less backlog as prices vary more",
        each(it -> Judge.falls(sweep.read(it, BACKLOG)), ONE, TWO));
    add(
        3,
        "Heu's cost and backlog do not change with the variance",
        Finding.all(
            List.of(
                Judge.flat(sweep.read(HEURISTIC, COST)).of("cost"),
                Judge.flat(sweep.read(HEURISTIC, BACKLOG)).of("backlog"))));
    add(
        3,
        "Algorithm 2's backlog is insensitive to the variance",
        Judge.flat(sweep.read(TWO, BACKLOG)));
    add(
        4,
        "The processing rates of Algorithms 1 and 2 rise with the variance",
        each(it -> Judge.rises(sweep.read(it, PROCESSING)), ONE, TWO));
    add(
        4,
        "The routing rates of Algorithms 1 and 2 rise with the variance",
        each(it -> Judge.rises(sweep.read(it, ROUTING)), ONE, TWO));
    add(4, "Algorithm 2 routes less than Algorithm 1", sweep.below(TWO, ONE, ROUTING));
  }

  private void size(StudyAxis light, StudyAxis heavy) {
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
        each(
            it -> Judge.below(light.read(it, COST), heavy.read(it, COST), light.places()),
            Algorithm.values()));
    add(
        6,
        "Algorithms 1 and 2 have less backlog than Heu at every size",
        atBothRates(
            light, heavy, sweep -> each(it -> sweep.below(it, HEURISTIC, BACKLOG), ONE, TWO)));
    add(
        6,
        "Learning shortens queues: Algorithm 2 has less backlog than Algorithm 1 (tried at every size)",
        atBothRates(light, heavy, sweep -> sweep.below(TWO, ONE, BACKLOG)));
    add(
        6,
        "Algorithm 1's saving of backlog on Heu grows with the network",
        atBothRates(light, heavy, sweep -> Judge.rises(sweep.saving(ONE, HEURISTIC))));
    add(
        6,
        "In the largest network, Algorithm 2 has less backlog at rate 28 than at 14",
        Judge.less(heavy.last().read(TWO, BACKLOG), light.last().read(TWO, BACKLOG)));
    add(
        6,
        "At rate 14, Algorithm 2's saving of backlog on Algorithm 1 shrinks as the network grows",
        Judge.falls(light.saving(TWO, ONE)));
    add(
        6,
        "In the largest network, Algorithm 2 saves less backlog on Algorithm 1 at rate 14 than at 28",
        Judge.less(light.last().saving(TWO, ONE), heavy.last().saving(TWO, ONE)));
  }

  private static Finding each(Function<Algorithm, Finding> test, Algorithm... algorithms) {
    return Finding.all(
        Stream.of(algorithms).map(it -> test.apply(it).of(it.inPaper() + ":")).toList());
  }

  private static Finding atBothRates(
      StudyAxis light, StudyAxis heavy, Function<StudyAxis, Finding> test) {
    return Finding.all(
        List.of(test.apply(light).of("at rate 14,"), test.apply(heavy).of("at rate 28,")));
  }

  private void add(int figure, String text, Finding finding) {
    claims.add(new Claim(figure, text, finding));
  }
}
