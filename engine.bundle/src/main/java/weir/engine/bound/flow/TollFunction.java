package weir.engine.bound.flow;

/** The toll per unit of load on each resource, which is never negative and rises with the load. */
public interface TollFunction {
  double toll(int resource, double load);

  /** An estimate of how fast the toll rises with the load, near the present toll. */
  double slope(int resource, double toll);
}
