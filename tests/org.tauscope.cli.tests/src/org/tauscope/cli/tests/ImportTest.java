package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The command import: what it writes, and what it says. */
class ImportTest {
  private static final String DECAY = "x'=-x\ninit x=1\n";

  @TempDir Path folder;

  private Path spec() {
    return folder.resolve("model.tau");
  }

  private Outcome convert(String model, Object... options) throws IOException {
    Path file = Files.writeString(folder.resolve("model.ode"), model);
    return Outcome.of(
        Stream.concat(Stream.of("import", file, "--out", folder), Stream.of(options)).toArray());
  }

  @Test
  void aModelBecomesAFormattedSpecWithItsCommentsAndNames() throws IOException {
    Outcome outcome =
        convert(
            """
    # A thermostat that reacts late.

    # the loop
    p Gain=2, LAG=.5
    !half=gain/2
    Act(u)=ln(1+exp(u))
    heat=HALF*act(-delay(TEMP,lag)) # what the stove gives
    dTemp/dt=heat-\\
       temp
    temp(0)=1.
    @ total=4,dt=.01,nout=5,delay=1
    set slow {lag=1,temp=3}
    done
    # The end.
    """);

    assertEquals(
        new Outcome(0, "Wrote " + spec() + ". The whole model was carried over.\n", ""), outcome);
    assertEquals(
        """
    // Imported from the XPPAUT model model.ode.

    // A thermostat that reacts late.

    // the loop
    param Gain = 2
    param LAG = 0.5
    param half = Gain / 2
    function Act(u) = log(1 + exp(u))

    system {
        // what the stove gives
        heat = half * Act(-Temp(t - LAG))
        Temp' = heat - Temp
    }

    simulate response {
        until = 4
        step = 0.05
        history = 1
    }

    simulate slow {
        with LAG = 1
        until = 4
        step = 0.05
        history = 1
        initial = 3
    }

    // The end.
    """,
        Files.readString(spec()));
    assertEquals(0, Outcome.of("format", "--check", spec()).status());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
    wiener w                  ~ noise has no counterpart
    markov z 2                ~ a Markov chain
    global 1 x-1 {x=0}        ~ an event that resets
    table w % 3 0 1 t         ~ a table
    special k=mmult(1,1,w,x)  ~ a sum over a table
    u(t)=int{exp(-t)#u}       ~ Volterra
    volt u=x                  ~ Volterra
    y'=int[.5]{1#x}           ~ Volterra
    y(t+1)=y/2                ~ a discrete map
    @ meth=discrete           ~ 'discrete'
    b x-x'                    ~ a boundary condition
    0=x-1                     ~ an algebraic condition
    solv y=1                  ~ an algebraic condition
    export {x} {x}            ~ a compiled library
    y'=ran(1)                 ~ random numbers
    y'=erf(x)                 ~ 'erf' has no counterpart
    y'=q                      ~ 'q' is not defined
    y'=2x                     ~ 'x' where an operator should stand
    y'=(x                     ~ ends where ')'
    y'=max(1,2,3)             ~ takes 2 arguments, not 3
    y'=shift(x,x)             ~ the offset of 'shift'
    y'=shift(x,7)             ~ leaves the variables
    y'=delay(2*x,1)           ~ must name a variable
    y'=sum(1,1e9)of(x)        ~ more than 1000 terms
    y[0..99999999]'=1         ~ more than a spec can hold
    y[1..2]'=[j/2]            ~ an index must be
    f(u)=f(u)                 ~ defined through itself
    !k=x                      ~ cannot follow 'x'
    X'=1                      ~ declared on line 1
    par sin=1                 ~ a word of XPPAUT
    par a=0,5                 ~ decimal comma
    init q=1                  ~ no equation for 'q'
    x(0)=x                    ~ may depend only on t
    @ dt=-.1                  ~ runs forward
    @ poimap=section          ~ Poincar
    "#include more.ode"       ~ other files
    hello there               ~ no statement
    """)
  void aLineThatIsNotCarriedOverIsNamedOnTheTerminalAndInTheSpec(String line, String cause)
      throws IOException {
    Outcome outcome = convert(DECAY + line + "\n");

    assertEquals(1, outcome.status(), outcome.err());
    assertTrue(
        outcome
            .err()
            .lines()
            .anyMatch(
                said -> said.contains("model.ode:3: not carried over: ") && said.contains(cause)),
        outcome.err());
    String text = Files.readString(spec());
    assertTrue(
        text.contains("// Line 3, not carried over: ") && text.contains("//     " + line), text);
    assertEquals(0, Outcome.of("format", "--check", spec()).status(), text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
    par a=1/2         ~ reads a=1/2 as 1
    par to=1          ~ has 'to_'
    aux y=x<1+x       ~ ranks its operators
    aux y=mod(1,x)    ~ second argument is positive
    aux y=delay(x,1)  ~ without '@ delay'
    x(0)=cos(t)       ~ starts 'x' at 0
    @ xhi=3,bound=9   ~ a use for xhi, bound
    @ trans=3         ~ are kept too
    damping terms     ~ for 'done'
    """)
  void whatChangesOrMaySurpriseGetsANote(String line, String words) throws IOException {
    Outcome outcome = convert(DECAY + line + "\n");

    assertEquals(0, outcome.status(), outcome.err());
    assertTrue(
        outcome
            .err()
            .lines()
            .anyMatch(said -> said.contains("model.ode:3: note: ") && said.contains(words)),
        outcome.err());
    assertTrue(Files.readString(spec()).contains("// Line 3, note: "));
  }

  @Test
  void aSpecThatLacksWhatItsEquationsNeedDoesNotRun() throws IOException {
    Outcome outcome = convert("markov i 2\n{0} {1}\n{1} {0}\nx'=i-x\n");

    assertTrue(outcome.out().contains("errors to mend"), outcome.out());
    assertEquals(2, Outcome.of("check", spec()).status(), "i must not become the imaginary unit");
  }

  @Test
  void functionsThatDoubleWithoutEndAreStopped() throws IOException {
    String doubling =
        IntStream.range(1, 40)
            .mapToObj(k -> "f%d(u)=f%d(f%d(u+u))\n".formatted(k, k - 1, k - 1))
            .collect(Collectors.joining());
    Outcome outcome = convert(DECAY + "f0(u)=u*u+delay(x,1)\n" + doubling);

    assertTrue(outcome.err().contains("larger than a spec may be"), outcome.err());
  }

  @Test
  void noFileIsReplacedUnasked() throws IOException {
    Files.writeString(spec(), "mine");

    Outcome refused = convert(DECAY);
    assertEquals(2, refused.status());
    assertTrue(refused.err().contains("exists already"), refused.err());
    assertEquals("mine", Files.readString(spec()));

    assertEquals(0, convert(DECAY, "--force").status());
    Path model = folder.resolve("model.ode");
    assertEquals(Files.readString(spec()), Outcome.of("import", model, "--out", "-").out());
    assertEquals(2, Outcome.of("import", model, "--out", model, "--force").status());
    assertEquals(DECAY, Files.readString(model));
  }

  @Test
  void whatIsNoModelIsRefusedAndAModelIsNoSpec() throws IOException {
    assertTrue(convert("par a=1\n").err().contains("no equation"));
    assertTrue(convert("system {\nx' = -x\n}").err().contains("a spec already"));
    assertEquals(List.of("model.ode"), Outcome.namesIn(folder));
    assertEquals(0, Outcome.of("check", folder.resolve("model.ode")).status());

    convert(DECAY);
    assertTrue(Outcome.of("run", folder.resolve("model.ode")).err().contains("'tauscope import "));
  }
}
