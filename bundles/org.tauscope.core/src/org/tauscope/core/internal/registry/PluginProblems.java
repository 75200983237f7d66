package org.tauscope.core.internal.registry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * What went wrong with plug-ins: the first fault of each, since a map repeats it at every point.
 */
final class PluginProblems {
  private final Map<String, String> bySubject = new LinkedHashMap<>();

  /** Records a fault and returns it as a sentence. */
  synchronized String add(String subject, String fault) {
    String sentence = subject + " " + fault;
    bySubject.putIfAbsent(subject, sentence);
    return sentence;
  }

  void leftOut(String subject, String cause) {
    add(subject, "was left out: " + cause);
  }

  synchronized List<String> list() {
    return List.copyOf(bySubject.values());
  }

  /** Returns the cause of a fault on one line, with its place for the plug-in's author. */
  static String describe(Throwable thrown) {
    Throwable fault = thrown;
    for (int depth = 0; depth < 20 && fault.getCause() != null; depth++) {
      fault = fault.getCause();
    }
    String message = String.valueOf(fault.getMessage()).lines().findFirst().orElse("");
    if (fault instanceof ClassNotFoundException || fault instanceof NoClassDefFoundError) {
      return "the class " + message.replace('/', '.').replaceFirst(" .*", "") + " is missing";
    }
    if (fault instanceof UnsupportedClassVersionError) {
      return "it was compiled for a newer Java than " + Runtime.version().feature();
    }
    if (fault instanceof NoSuchMethodException) {
      return "its class needs a public constructor without parameters";
    }
    String what =
        fault.getClass().getSimpleName() + (fault.getMessage() == null ? "" : ": " + message);
    for (StackTraceElement frame : fault.getStackTrace()) {
      if (frame.getModuleName() == null && frame.getFileName() != null) {
        return what + " (" + frame.getFileName() + ":" + frame.getLineNumber() + ")";
      }
    }
    return what;
  }
}
