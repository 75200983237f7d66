package org.tauscope.dsl.ide.internal.help;

import java.util.Optional;
import org.tauscope.dsl.ide.editing.Help;

/** Explains the words that start a declaration or a clause. */
public final class Keywords {
  private Keywords() {}

  /** Returns the form and the meaning of the statement that a keyword starts. */
  public static Optional<Help> help(String keyword) {
    return Optional.ofNullable(
        switch (keyword) {
          case "param" ->
              new Help(
                  "param NAME = VALUE",
                  "Names a number, a matrix or a kernel. Analyses can change it.");
          case "system" ->
              new Help(
                  "system { ... }",
                  "The plant without control: a matrix A with delayed terms, or one equation for each state.");
          case "line" ->
              new Help(
                  "line NAME { ... }",
                  "A delay line. It adds gain * coupling * (x(t - delay) - x(t)) to x'.");
          case "waveform" ->
              new Help(
                  "waveform NAME(u) = ...",
                  "Declares a modulation of period 2π, which is used like sine.");
          case "density" ->
              new Help(
                  "density NAME(s) = ... from A to B",
                  "Declares a distribution of delays. It is scaled to the weight 1 and used by its bare name.");
          case "delayed" ->
              new Help("delayed MATRIX by DELAY", "Adds MATRIX * x(t - DELAY) to x'.");
          case "equilibrium" ->
              new Help(
                  "equilibrium near STATE = VALUE, ...",
                  "The guess from which the equilibrium is found. Default: the origin.");
          case "sweep" ->
              new Help(
                  "sweep PARAMETER from A to B points N",
                  "Runs a parameter through a range, ends included. The points may be left out.");
          case "vary" ->
              new Help(
                  "vary PARAMETER from A to B",
                  "Lets the analysis choose a parameter within these bounds.");
          case "with" ->
              new Help(
                  "with PARAMETER = VALUE", "Gives a parameter another value in this analysis.");
          case "each" ->
              new Help(
                  "each PARAMETER in A, B, ...",
                  "Repeats the analysis for each value, as one panel of its figure.");
          default -> null;
        });
  }
}
