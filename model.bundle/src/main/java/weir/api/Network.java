package weir.api;

import org.osgi.annotation.versioning.ProviderType;

/**
 * The fixed shape of a run: a graph of queues. Everything is numbered from 0. Immutable.
 *
 * <p>A <b>node</b> is one instance of a VM, with one processor, one installed VNF and its own
 * queues. By default a VM has one instance, and nodes and VMs are the same. A <b>stage</b> is a
 * position in a service's chain; a service with an egress has one more at its end, without a VNF.
 * At every node each stage has an input queue, and each but a chain's first has an output queue.
 *
 * <p>A VM's nodes, a node's links and queues, and a service's stages have consecutive numbers. Each
 * {@code first...} method also takes the count itself, so {@code firstLink(node + 1)} is always
 * where a node's links end.
 */
@ProviderType
public interface Network {
  /** Stands for no VNF, queue, VM or deadline. */
  int NONE = -1;

  /** The target of a move that completes its services. */
  int DONE = -2;

  /** The number of VMs. */
  int vms();

  /** The number of nodes. */
  int nodes();

  /** The number of directed links between nodes. */
  int links();

  /** The number of wires. */
  int wires();

  /** The number of VNFs. */
  int vnfs();

  /** The number of service types. */
  int services();

  /** The number of stages, over all services. */
  int stages();

  /** The number of queues, over all nodes. */
  int queues();

  /** The first of a VM's nodes. */
  int firstNode(int vm);

  /** The VM that a node is an instance of. */
  int vmOf(int node);

  /** The first of the links that leave a node. Its {@link #isFree free} ones come last. */
  int firstLink(int node);

  /** The node that a link leaves. */
  int from(int link);

  /** The node that a link leads to. */
  int to(int link);

  /**
   * What carries a link: a wire takes one move a slot. All links from the instances of one VM to
   * those of another share a wire; any other link has its own.
   */
  int wire(int link);

  /** Whether a link joins two instances of one VM: its price is 0 and its capacity infinite. */
  boolean isFree(int link);

  /** The extra slots that a move over a link spends in flight. */
  int latency(int link);

  /** The first of a service's stages, whose input queues receive its arrivals. */
  int firstStage(int service);

  /** The service that a stage belongs to. */
  int serviceOf(int stage);

  /** The VNF that processes a stage, or {@link #NONE} for the path to the egress. */
  int vnfOf(int stage);

  /** The load that one service of a stage puts on a processor. */
  double work(int stage);

  /** The load that one service of a stage puts on a link. */
  double size(int stage);

  /** The VM at which a service is complete, or {@link #NONE} if its last VNF completes it. */
  int egress(int service);

  /**
   * The delay in slots above which a service counts as late, or {@link #NONE}.
   *
   * @since 1.1
   */
  int deadline(int service);

  /** The first of a node's queues: its input queues in stage order, then its output queues. */
  int firstQueue(int node);

  /** A node's input queue of a stage. */
  int inputQueue(int node, int stage);

  /** A node's output queue of a stage, or {@link #NONE} for a chain's first stage. */
  int outputQueue(int node, int stage);

  /** The node that holds a queue. */
  int nodeOf(int queue);

  /** The stage that a queue's services wait for. */
  int stageOf(int queue);

  /** Whether a queue holds processed work, which must cross a link before it is processed again. */
  boolean isOutput(int queue);

  /** Where a node's processor puts a stage's services: a queue or {@link #DONE}. */
  int afterProcessing(int node, int stage);

  /** Where a link puts a stage's services: a queue or {@link #DONE}. */
  int afterLink(int link, int stage);

  /** Whether a node is allowed to install a VNF. */
  boolean mayRun(int node, int vnf);

  /** The slots for which a change of VNF idles a node's processor, starting with that slot. */
  int installSlots(int node);

  /** What a change of VNF costs at a node. */
  double installFee(int node);

  /** A node's name: its VM's, followed by {@code #} and a number if the VM has several. */
  String nodeName(int node);

  /** A VNF's name. */
  String vnfName(int vnf);

  /** A service's name. */
  String serviceName(int service);
}
