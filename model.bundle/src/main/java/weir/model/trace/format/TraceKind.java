package weir.model.trace.format;

/** The kinds of trace file, and what each implies. */
public enum TraceKind {
  WIDE_CSV("CSV"),
  LONG_CSV("CSV in long form"),
  COORD_SIM("coord-sim trace"),
  ENTSO_E("ENTSO-E export"),
  SMARD("SMARD export"),
  AWS_SPOT("AWS spot price history"),
  TOTEM("TOTEM matrices"),
  SNDLIB("SNDlib matrices"),
  /** Of a plug-in's format, which has its own name. */
  OTHER("");

  private final String words;

  TraceKind(String words) {
    this.words = words;
  }

  String words() {
    return words;
  }

  /** Whether a row is a change, which holds until the next however far that is. */
  public boolean isEvents() {
    return this == AWS_SPOT || this == COORD_SIM;
  }

  /** Whether a node that the file does not mention has no traffic. */
  public boolean isTraffic() {
    return this == TOTEM || this == SNDLIB || this == COORD_SIM;
  }

  /** Whether columns are named after markets rather than VMs. */
  public boolean isMarket() {
    return this == AWS_SPOT || isElectricity();
  }

  /** Whether a row is a period of delivery, for which all columns have a price or none yet. */
  public boolean isElectricity() {
    return this == ENTSO_E || this == SMARD;
  }
}
