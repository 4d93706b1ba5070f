package weir.policy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import weir.api.Decision;
import weir.api.Network;

/** A decision that is only written down. */
public final class Moves implements Decision {
  /** A processor's move has no link. */
  public record Move(int node, int link, int queue, double amount) {}

  public final List<Move> moves = new ArrayList<>();
  public final Map<Integer, Integer> installed = new TreeMap<>();
  private final Network network;

  public Moves(Network network) {
    this.network = network;
  }

  @Override
  public void install(int node, int vnf) {
    installed.put(node, vnf);
  }

  @Override
  public void process(int node, int stage, double amount) {
    add(new Move(node, Network.NONE, network.inputQueue(node, stage), amount));
  }

  @Override
  public void send(int link, int queue, double amount) {
    add(new Move(network.from(link), link, queue, amount));
  }

  private void add(Move move) {
    if (move.amount() != 0) {
      moves.add(move);
    }
  }

  public void replay(Decision decision) {
    installed.forEach(decision::install);
    for (Move move : moves) {
      if (move.link() == Network.NONE) {
        decision.process(move.node(), network.stageOf(move.queue()), move.amount());
      } else {
        decision.send(move.link(), move.queue(), move.amount());
      }
    }
  }
}
