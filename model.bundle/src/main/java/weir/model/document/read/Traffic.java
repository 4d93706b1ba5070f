package weir.model.document.read;

import java.util.List;
import java.util.stream.IntStream;
import weir.model.document.json.Read;
import weir.model.input.JsonAt;
import weir.model.scenario.Service.Ingress;
import weir.model.value.Value;

/**
 * The arrivals of one entry of {@code services}.
 *
 * @param firstService the index of its first service; it has several if it is split by egress
 * @param ingress the VMs at which it arrives, in rising order
 * @param arrivals for each of its services, the value at each of those VMs
 * @param split whether a matrix splits it by egress
 */
record Traffic(int firstService, List<Integer> ingress, List<List<Value>> arrivals, boolean split) {

  /** The same traffic with other arrivals. */
  Traffic with(List<List<Value>> others) {
    return new Traffic(firstService, ingress, others, split);
  }

  /** Multiplies every draw by one factor, so that the expected total per slot is the rate. */
  Traffic atRate(JsonAt rate) {
    double wanted = Read.amount(rate);
    double total = arrivals.stream().flatMap(List::stream).mapToDouble(Value::mean).sum();
    double factor = wanted == 0 ? 0 : wanted / total;
    if (!Double.isFinite(factor)) {
      throw Read.refuse(
          rate,
          "the arrivals are 0 everywhere, so no factor brings them to this rate. Give \"arrivals\" above 0.");
    }
    return with(
        arrivals.stream()
            .map(part -> ValueReader.each(part, value -> value.times(factor)))
            .toList());
  }

  List<Ingress> of(int part) {
    return IntStream.range(0, ingress.size())
        .mapToObj(i -> new Ingress(ingress.get(i), arrivals.get(part).get(i)))
        .toList();
  }
}
