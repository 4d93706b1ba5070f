package weir.model.document.read;

import weir.model.scenario.Event.Part;

/** What a value stands for, which decides the kinds that it may be. */
enum Quantity {
  VM_CAPACITY(Part.VM),
  VM_PRICE(Part.VM),
  ARRIVALS(Part.VM),
  LINK_CAPACITY(Part.LINK),
  LINK_PRICE(Part.LINK),
  LATENCY(Part.LINK);

  private final Part part;

  Quantity(Part part) {
    this.part = part;
  }

  static Quantity capacity(Part part) {
    return part == Part.VM ? VM_CAPACITY : LINK_CAPACITY;
  }

  static Quantity price(Part part) {
    return part == Part.VM ? VM_PRICE : LINK_PRICE;
  }

  boolean isOfLinks() {
    return part == Part.LINK;
  }

  boolean isCapacity() {
    return this == VM_CAPACITY || this == LINK_CAPACITY;
  }
}
