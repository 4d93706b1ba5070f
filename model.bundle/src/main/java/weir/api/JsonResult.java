package weir.api;

import org.osgi.annotation.versioning.ConsumerType;

/** A result that writes its own JSON. */
@ConsumerType
public interface JsonResult {
  /** One JSON object, on one line. */
  String toJson();
}
