package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Imported models compute what XPPAUT computes. A semicolon stands for a line end. */
class ImportedModelsTest {
  @TempDir Path folder;

  /** Imports a model, runs it, and returns a column's last value. */
  private double last(String model, String column) throws IOException {
    Path file = Files.writeString(folder.resolve("model.ode"), model.replace(';', '\n'));
    Outcome imported = Outcome.of("import", file, "--out", folder);
    assertEquals(0, imported.status(), imported.err());
    Outcome run =
        Outcome.of("run", folder.resolve("model.tau"), "--out", folder, "--format", "csv");
    assertEquals(0, run.status(), run.err());
    Path rows = folder.resolve("response.csv");
    return Outcome.number(rows, Files.readAllLines(rows).size() - 1, column);
  }

  /** The values are those that XPPAUT 6.11b prints for {@code aux y=FORMULA}. */
  @Test
  void formulasFollowXppautsRanks() throws IOException {
    List<String> cases =
        List.of(
            """
    -a^2 -4   2^3^2 64   2**3**2 64   1+2<2 1   1<2+5 6   2*3<4 2   3<2*4 0   2^3<4 0   3<2^2 0
    -a<0 0   3>2>1 0   1|0&0 1   1+1&0 1   2&3*4 4   2*3&1 1   1|0+3 4   3+0|0 1   1<2&3<4 1
    not(0)+3 4   not(0)*3 3   not(a)^0 0   not(a)<1 1   -a&1 1   1-a<b 0   1<2==1 1   a!=3 1
    -a*b^2 -18   A*B 6   mod(-1,3) 2   flr(-1.5) -2   sign(0) 0   heav(0) 1   log(10) 2.3025851
    atan2(1,2) 0.4636476   2*if(1)then(3)else(2)^2 18   if(.3)then(1)else(2) 1   1.e1 10
    sum(1,3)of(i'^2)+1 15   sum(1.7,3.9)of(i') 6   sum(3,1)of(i') 0   shift(a,1.7) 3
    """
                .strip()
                .split("\\s+", -1));
    StringBuilder model = new StringBuilder("par a=2,b=3;x'=0;");
    for (int k = 0; k < cases.size(); k += 2) {
      model.append("aux y" + k + "=" + cases.get(k) + ";");
    }
    last(model.toString(), "x");

    for (int k = 0; k < cases.size(); k += 2) {
      assertEquals(
          Double.parseDouble(cases.get(k + 1)),
          Outcome.number(folder.resolve("response.csv"), 1, "y" + k),
          1e-7,
          cases.get(k));
    }
  }

  /** The values are closed forms at t = 1, by the method of steps where there is a delay. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '"',
      textBlock =
          """
    x'=-delay(x,1);init x=3                           ~ x  ~ 3
    x'=-delay(x,1);x(0)=3                             ~ x  ~ 0
    x'=-delay(x,1);x(0)=3;init x=7                    ~ x  ~ 4
    x'=-delay(x,1);init x=7;x(0)=3+t                  ~ x  ~ 0.5
    x'=delay(x,1);x(0)=cos(t)                         ~ x  ~ 0.8414709848079
    par a=4;x'=delay(x,1);x(0)=a                      ~ x  ~ 4
    x'=delay(x,1)+t;x(0)=t;@ t0=5                     ~ x  ~ 10
    x'=delay(x,2+t);x(0)=1-t                          ~ x  ~ 4
    x'=1;x(0)=t;y'=delay(x,x/2)                       ~ y  ~ 0.25
    x'=1;x(0)=t;y'=delay(x,2+delay(x,1)/2)            ~ y  ~ -1.25
    x'=1;x(0)=t;f(u)=delay(x,u);y'=f(1)+f(2)          ~ y  ~ -2
    x'=1;z=2*x;g(u)=u*z+t;f(v)=g(v+1);y'=f(2)         ~ y  ~ 3.5
    x'=1;g(u)=u*x;f(x)=g(x+1);y'=f(2)                 ~ y  ~ 1.5
    f(t)=2*t;g(in)=in+1;x'=f(g(t))                    ~ x  ~ 3
    u0'=1;u[1..3]'=[j]*u[j-1]                         ~ u3 ~ 0.25
    %[1..2];a[j]'=[j];b[j]'=a[j];%;s'=shift(a1,3)     ~ s  ~ 0.3333333333333
    u[0..3]'=[j];s'=sum(0,3)of(shift(u0,i'))          ~ s  ~ 3
    u[1..2]'=[j];u2(0)=2;s'=del_shft(u1,1,1)          ~ s  ~ 2
    par a=5;u[1..2]'=0;u[1..2](0)=a*[j];init u2=7     ~ u2 ~ 10
    u[1..2]'=delay(u[j],1);u[1..2](0)=3*[j]           ~ u2 ~ 6
    u[1..60]'=0;init u[1..60]=[j]                     ~ u60 ~ 60
    par line=2,i=3,e=1;A=line*t;period=A;by'=period*i ~ by_ ~ 3
    floor'=1;gamma'=flr(2.5)*delay(gamma,1);gamma(0)=1 ~ gamma ~ 3
    x'=1;y=2*x;aux y=y;aux x=3*x;aux P.E=y            ~ x_ ~ 3
    k=2;f(u)=k*u;x'=if(t<.5)then(f(1))else(heav(t-.75)) ~ x ~ 1.25
    """)
  void aRunAgreesWithItsClosedForm(String model, String column, double expected)
      throws IOException {
    assertEquals(expected, last("@ total=1,delay=3;" + model, column), 1e-8);
  }
}
