package weir.sim;

/**
 * What came of one slot.
 *
 * @param slot its number, from 0
 * @param backlog all that is queued or in flight at its end
 */
public record SlotOutcome(
    long slot, double cost, double backlog, double arrived, double completed) {}
