package org.tauscope.core.figure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tauscope.core.figure.Label.Level;
import org.tauscope.core.figure.Label.Span;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.Value;
import org.tauscope.core.system.Matrix;

class LabelTest {
  @ParameterizedTest
  @CsvSource({
    "tau0,τ₀", "tau_01,τ₀₁", "τ₀,τ₀", "eps,ε", "epsilon,ε", "phi,φ", "Omega,Ω", "omega,ω",
    "Iota,Ι", "K1,K₁", "x_ref,x_ref", "K_phi,K_φ", "speed,speed", "wave1,wave1", "_a,_a", "a_,a_"
  })
  void setsNames(String name, String expected) {
    assertEquals(expected, Label.name(name).plain());
  }

  @Test
  void slantsSymbolsButNotDigitsOrWords() {
    assertEquals(
        List.of(
            new Span("Re ", false, Level.BASE),
            new Span("τ", true, Level.BASE),
            new Span("0", false, Level.SUBSCRIPT)),
        Label.of("Re {tau0}").spans());
  }

  @Test
  void leavesTextAndStrayBracesAlone() {
    assertEquals("{tau}", Label.text("{tau}").plain());
    assertEquals("} τ {", Label.of("} {tau} {").plain());
  }

  @ParameterizedTest
  @CsvSource({
    "0,0",
    "-0.0,0",
    "0.3,0.3",
    "-1234.56,−1235",
    "3.14,3.14",
    "1e-9,10^−9",
    "2.5e10,2.5×10^10",
    "99999.9,10^5",
    "Infinity,∞",
    "1.1780972450961724,3π/8",
    "-3.141592653589793,−π"
  })
  void setsNumbers(double value, String expected) {
    assertEquals(expected, Label.number(value).plain());
  }

  @Test
  void namesKernelParametersOnlyWhereThereAreSeveral() {
    Binding sine = new Binding("first", new Value.Name("sine"));
    Binding square = new Binding("second", new Value.Name("square"));
    Binding matrix = new Binding("C", new Value.Array(Matrix.diagonal(1, 0.5)));
    assertEquals("sine, C = [1, 0; 0, 0.5]", Titles.values(List.of(sine, matrix)).plain());
    assertEquals("first = sine, second = square", Titles.values(List.of(sine, square)).plain());
  }
}
