package weir.model.summary;

import java.util.List;

/**
 * How a topology was read.
 *
 * @param format the file format or generator
 * @param edgeRecords the edges listed, with parallel ones and self loops
 * @param mergedEdges the edges between two VMs that another edge already joined
 * @param components the connected parts, of which an isolated VM is one
 * @param notes sentences on what was taken from the file's attributes
 */
public record TopologySummary(
    String format,
    int edgeRecords,
    int mergedEdges,
    int selfLoops,
    int components,
    List<String> notes) {}
