package weir.model.trace.time;

/** Whether 03/04/2024 is in April or in March. */
public enum DateOrder {
  DAY_FIRST,
  MONTH_FIRST
}
