package weir.shell.plugin.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import weir.api.PolicyProvider;
import weir.api.WeirPolicy;

/** Puts into words what keeps a started bundle's components from serving. */
final class Components {
  private final ServiceComponentRuntime runtime;

  Components(ServiceComponentRuntime runtime) {
    this.runtime = runtime;
  }

  List<String> faults(Bundle bundle) {
    List<String> faults = new ArrayList<>();
    for (ComponentDescriptionDTO component : runtime.getComponentDescriptionDTOs(bundle)) {
      fault(bundle, component)
          .ifPresent(fault -> faults.add("its component " + component.name + " " + fault));
    }
    return faults;
  }

  private Optional<String> fault(Bundle bundle, ComponentDescriptionDTO component) {
    if (!component.properties.containsKey(WeirPolicy.PREFIX_ + "name") && !isProvider(component)) {
      return Optional.empty();
    }
    if (!isProvider(component)) {
      return Optional.of(
          "is no PolicyProvider service. Implement PolicyProvider, and if a superclass does, write"
              + " @Component(service = PolicyProvider.class)");
    }
    try {
      bundle.loadClass(component.implementationClass);
    } catch (ClassNotFoundException | LinkageError unloadable) {
      return Optional.of(
          "cannot be loaded ("
              + unloadable
              + "). Build the jar with bnd, which works out its imports, and for Java 17");
    }
    Collection<ComponentConfigurationDTO> configurations =
        runtime.getComponentConfigurationDTOs(component);
    if (configurations.isEmpty()) {
      return Optional.of(
          "is disabled, or waits for a configuration, which Weir does not give. Use parameters");
    }
    return configurations.stream()
        .flatMap(configuration -> fault(configuration).stream())
        .findFirst();
  }

  private static Optional<String> fault(ComponentConfigurationDTO configuration) {
    return switch (configuration.state) {
      case ComponentConfigurationDTO.FAILED_ACTIVATION ->
          Optional.of(
              configuration.failure.contains("Constructor not found")
                  ? "cannot be made. Make the class public, with a public constructor that takes no arguments"
                  : "failed to activate: " + rootCause(configuration.failure));
      case ComponentConfigurationDTO.UNSATISFIED_REFERENCE ->
          Optional.of("waits for a service that nothing offers: " + missingServices(configuration));
      default -> Optional.empty();
    };
  }

  private static boolean isProvider(ComponentDescriptionDTO component) {
    return Arrays.asList(component.serviceInterfaces).contains(PolicyProvider.class.getName());
  }

  private static String missingServices(ComponentConfigurationDTO configuration) {
    Set<String> unsatisfied =
        Arrays.stream(configuration.unsatisfiedReferences)
            .map(reference -> reference.name)
            .collect(Collectors.toSet());
    return Arrays.stream(configuration.description.references)
        .filter(reference -> unsatisfied.contains(reference.name))
        .map(reference -> reference.interfaceName)
        .collect(Collectors.joining(", "));
  }

  /** The last cause in a printed stack trace, and the first place in it outside Java and Weir. */
  private static String rootCause(String trace) {
    String marker = "\nCaused by: ";
    int last = trace.lastIndexOf(marker);
    List<String> lines = trace.substring(last < 0 ? 0 : last + marker.length()).lines().toList();
    return lines.get(0)
        + lines.stream()
            .filter(
                line ->
                    line.matches(
                        "\tat (?!java\\.|jdk\\.|org\\.apache\\.felix\\.|weir\\.(api|toolkit|engine|shell)\\.).*"))
            .findFirst()
            .map(line -> ", " + line.strip())
            .orElse("");
  }
}
