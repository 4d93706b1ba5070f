package org.osgi.service.log;

/** Stands in for a container's log service, with the one method that Weir calls. */
public interface LogService {
  void log(int level, String message);
}
