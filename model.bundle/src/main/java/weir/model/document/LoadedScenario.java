package weir.model.document;

import java.util.List;
import weir.model.extension.Extension;
import weir.model.input.InputFile;
import weir.model.scenario.ScenarioModel;
import weir.model.summary.TopologySummary;
import weir.model.summary.TraceSummary;

/**
 * A scenario with all its files read.
 *
 * @param inputs the topology file and the traces; not the scenario file itself
 * @param warnings sentences on what is legal but probably not meant, such as traffic that can never
 *     finish
 * @param extensions the formats and value models of plug-ins that it uses
 */
public record LoadedScenario(
    ScenarioDocument document,
    ScenarioModel scenario,
    List<InputFile> inputs,
    List<String> warnings,
    TopologySummary topology,
    List<TraceSummary> traces,
    List<Extension<?>> extensions) {}
