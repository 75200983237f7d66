package org.tauscope.xppaut;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The options of a run, with XPPAUT's defaults. It knows an option by how its name starts. */
final class RunOptions {
  /** The first letters of the methods that write a row at each dt, whatever nout is. */
  private static final String ADAPTIVE = "gqsc582";

  private static final String FIXED_STEP = "emravby";

  private String total = "20";
  private String dt = "0.05";
  private int stride = 1;
  private String start = "0";
  private boolean adaptive;
  private boolean keepsPast;

  static boolean isDiscrete(OdeStatement option) {
    return is(option, "meth") && OdeStatement.key(option.value()).startsWith("d");
  }

  static boolean shiftsTime(OdeStatement option) {
    return is(option, "t0") && Double.parseDouble(OdeNumbers.leading(option.value())) != 0;
  }

  RunOptions copy() {
    RunOptions copy = new RunOptions();
    copy.total = total;
    copy.dt = dt;
    copy.stride = stride;
    copy.start = start;
    copy.adaptive = adaptive;
    copy.keepsPast = keepsPast;
    return copy;
  }

  /** Takes options in their order, and names those that a spec has no use for. */
  void apply(List<OdeStatement> options, ImportNotes notes) {
    Map<OdeLine, List<String>> unused = new LinkedHashMap<>();
    for (OdeStatement option : options) {
      try {
        if (!apply(option, notes)) {
          unused.computeIfAbsent(option.line(), line -> new ArrayList<>()).add(option.name());
        }
      } catch (Untranslatable e) {
        notes.lose(option.line(), e.reason());
      }
    }
    unused.forEach(
        (line, names) ->
            notes.remark(line, "only XPPAUT has a use for " + String.join(", ", names)));
  }

  private boolean apply(OdeStatement option, ImportNotes notes) {
    if (is(option, "total")) {
      total = positive(option, notes, "a run needs a length above 0");
    } else if (is(option, "dt") && !is(option, "dtm")) {
      dt = positive(option, notes, "a spec runs forward in time, so dt must be above 0");
    } else if (is(option, "nout", "njmp")) {
      stride = Math.max(1, (int) number(option, notes));
    } else if (is(option, "t0")) {
      start = OdeNumbers.read(option, notes);
      if (shiftsTime(option)) {
        notes.remark(option.line(), "a spec's time starts at 0, so its formulas add t0 to t");
      }
    } else if (is(option, "delay")) {
      keepsPast = number(option, notes) > 0;
    } else if (is(option, "trans")) {
      notes.remark(option.line(), "the rows before " + option.name() + " are kept too");
    } else if (is(option, "meth")) {
      chooseMethod(option);
      return false;
    } else {
      refuseIfItMatters(option);
      return false;
    }
    return true;
  }

  private void chooseMethod(OdeStatement option) {
    char letter = (OdeStatement.key(option.value()) + " ").charAt(0);
    if (isDiscrete(option)) {
      throw new Untranslatable("the method 'discrete' has no counterpart");
    }
    if ((ADAPTIVE + FIXED_STEP).indexOf(letter) < 0) {
      throw new Untranslatable("XPPAUT has no method '" + option.value() + "'");
    }
    adaptive = ADAPTIVE.indexOf(letter) >= 0;
  }

  private static void refuseIfItMatters(OdeStatement option) {
    if (is(option, "poimap")) {
      throw new Untranslatable("a Poincaré map has no counterpart; the spec gives the whole run");
    }
    if (is(option, "rangeover")) {
      throw new Untranslatable("a range of runs is left out; add a sweep to the simulation");
    }
    if (is(option, "fold")) {
      throw new Untranslatable(
          "the spec does not fold a variable onto a circle; use mod in a term");
    }
    if (is(option, "dll_")) {
      throw new Untranslatable("a compiled library cannot be called");
    }
  }

  private static String positive(OdeStatement option, ImportNotes notes, String cause) {
    double value = number(option, notes);
    if (!(value > 0 && Double.isFinite(value))) {
      throw new Untranslatable(cause);
    }
    return OdeNumbers.leading(option.value());
  }

  private static double number(OdeStatement option, ImportNotes notes) {
    return Double.parseDouble(OdeNumbers.read(option, notes));
  }

  private static boolean is(OdeStatement option, String... starts) {
    return Arrays.stream(starts).anyMatch(OdeStatement.key(option.name())::startsWith);
  }

  String until() {
    return total;
  }

  /** Returns the time between XPPAUT's rows. */
  String step() {
    return adaptive || stride == 1
        ? dt
        : new BigDecimal(dt)
            .multiply(BigDecimal.valueOf(stride))
            .stripTrailingZeros()
            .toPlainString();
  }

  String start() {
    return start;
  }

  /** Without the option {@code delay}, XPPAUT takes every delay as zero. */
  boolean keepsPast() {
    return keepsPast;
  }
}
