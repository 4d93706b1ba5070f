package weir.engine.experiment.remote;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.JsonParseException;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.net.UnixDomainSocketAddress;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import weir.engine.experiment.Workers;
import weir.engine.experiment.result.Delivery;
import weir.model.text.Codec;
import weir.sim.RunFailure;

/** Hands jobs to a cluster's driver, in the protocol of {@code weir.spark.SweepServer}. */
public final class RemoteWorkers implements Workers {
  private static final int PROTOCOL = 1;
  private static final String FAILED = "failed ";
  private static final String DRIVER_GONE = "its driver has ended";

  private final Supplier<Path> socket;
  private final Shipment shipment;

  /** Takes what gives the local socket at which the driver waits. */
  public RemoteWorkers(Supplier<Path> socket, Shipment shipment) {
    this.socket = socket;
    this.shipment = shipment;
  }

  @Override
  public void run(List<Integer> jobs, Consumer<Delivery> sink) throws InterruptedException {
    try (SocketChannel driver = SocketChannel.open(UnixDomainSocketAddress.of(socket.get()))) {
      send(jobs, driver);
      BufferedReader replies =
          new BufferedReader(new InputStreamReader(Channels.newInputStream(driver), UTF_8));
      Set<Integer> open = new HashSet<>(jobs);
      while (!open.isEmpty()) {
        Delivery delivery = parse(replies.readLine());
        if (open.remove(delivery.result().job())) {
          sink.accept(delivery);
        }
      }
    } catch (IOException | JsonParseException e) {
      if (Thread.interrupted()) {
        throw new InterruptedException();
      }
      throw failure(DRIVER_GONE + " (" + e.getMessage() + ")");
    }
  }

  private void send(List<Integer> jobs, SocketChannel driver) throws IOException {
    DataOutputStream request =
        new DataOutputStream(new BufferedOutputStream(Channels.newOutputStream(driver)));
    request.writeInt(PROTOCOL);
    request.writeInt(jobs.size());
    for (int job : jobs) {
      request.writeInt(job);
    }
    shipment.writeTo(request);
    request.flush();
    driver.shutdownOutput();
  }

  private static Delivery parse(@Nullable String reply) {
    if (reply == null) {
      throw failure(DRIVER_GONE);
    }
    if (reply.startsWith(FAILED)) {
      throw failure(reply.substring(FAILED.length()));
    }
    return Codec.COMPACT.fromJson(reply, Delivery.class);
  }

  private static RunFailure failure(String why) {
    return new RunFailure("Spark failed: " + why);
  }
}
