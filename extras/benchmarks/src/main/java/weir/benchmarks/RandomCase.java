package weir.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Stream;

/**
 * A network, its chains and a period, drawn from a seed. Prices and arrivals are the paper's.
 *
 * @param network the arguments of {@code compare} that name it
 */
record RandomCase(List<String> network, List<List<String>> chains, int period) {
  private static final int CAPACITY = 15;
  private static final List<String> VNFS = List.of("a", "b", "c", "d", "e");

  /** Takes topology files, each of which is as likely as one kind of generated network. */
  static RandomCase draw(Random random, List<String> files) {
    List<String> network = network(random, files);
    List<String> vnfs = new ArrayList<>(VNFS.subList(0, random.nextInt(2, VNFS.size() + 1)));
    List<List<String>> chains = new ArrayList<>();
    for (int left = random.nextInt(1, 4); left > 0; left--) {
      Collections.shuffle(vnfs, random);
      chains.add(List.copyOf(vnfs.subList(0, Math.min(random.nextInt(2, 5), vnfs.size()))));
    }
    return new RandomCase(network, chains, List.of(1, 5, 5, 5, 10).get(random.nextInt(5)));
  }

  private static List<String> network(Random random, List<String> files) {
    int kind = random.nextInt(4 + files.size());
    if (kind >= 4) {
      return List.of(files.get(kind - 4));
    }
    String topology =
        switch (kind) {
          case 0 -> "mesh=" + random.nextInt(4, 13);
          case 1 -> "ring=" + random.nextInt(5, 13);
          case 2 -> "grid=[" + random.nextInt(2, 5) + "," + random.nextInt(3, 6) + "]";
          default -> "random=" + random.nextInt(8, 25);
        };
    return List.of("paper", "--set", "topology." + topology);
  }

  /** The arguments of {@code compare} at which the work is a share of what all VMs can process. */
  List<String> arguments(int vms, double load) {
    double rate = load * CAPACITY * vms / chains.stream().mapToInt(List::size).sum();
    StringJoiner services = new StringJoiner(",", "services=[", "]");
    for (List<String> chain : chains) {
      services.add(
          String.format(
              Locale.ROOT,
              "{\"chain\":[\"%s\"],\"rate\":%.3f}",
              String.join("\",\"", chain),
              rate));
    }
    return Stream.concat(
            network.stream(),
            Stream.of(
                "--set=vms.capacity=" + CAPACITY,
                "--set=" + services,
                "--vary=policy.period=" + period))
        .toList();
  }
}
