package weir.engine.bound.supply;

import java.util.List;
import weir.model.value.Value;

/** The slots in which no event changes a resource's price or capacity. */
record Phase(Slots slots, Value price, Value capacity) {
  /** Adds this phase to a history, by lengthening the last one if nothing has changed since. */
  void appendTo(List<Phase> history) {
    int end = history.size() - 1;
    if (end >= 0
        && history.get(end).price.equals(price)
        && history.get(end).capacity.equals(capacity)) {
      history.set(
          end, new Phase(new Slots(history.get(end).slots.from(), slots.to()), price, capacity));
    } else {
      history.add(this);
    }
  }
}
