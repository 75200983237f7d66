package org.tauscope.cli.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.tauscope.core.registry.Registry;
import org.tauscope.dsl.IssueCode;
import org.tauscope.xppaut.ImportNote;
import org.tauscope.xppaut.ImportedSpec;
import org.tauscope.xppaut.OdeImporter;

class ImportProperties {
  private static final OdeImporter IMPORTER = new OdeImporter(Registry.installed());

  @Provide
  Arbitrary<List<String>> lines() {
    Arbitrary<String> start =
        Arbitraries.of(
            "y'=",
            "z=",
            "aux w=",
            "f(u)=",
            "!k=",
            "x(0)=",
            "par ",
            "init ",
            "@ ",
            "set s {",
            "v[1..2]'=",
            "%[1..2]",
            "%",
            "#",
            "");
    Arbitrary<String> piece =
        Arbitraries.of(
            "x",
            "z",
            "k",
            "u",
            "t",
            "in",
            "1",
            ".5",
            "1e999",
            "+x",
            "-",
            "*2",
            "^2",
            "<1",
            "&z",
            "|",
            "(",
            ")",
            ",",
            "=",
            "[j]",
            "}",
            " ",
            "\\",
            "f(x)",
            "not(x)",
            "delay(x,1)",
            "dt=",
            "nout=3",
            "*/",
            "\u2028");
    return start
        .flatMap(first -> piece.list().ofMaxSize(5).map(rest -> first + String.join("", rest)))
        .list()
        .ofMaxSize(6);
  }

  @Property(tries = 150, seed = "13")
  void anyTextGivesASpecWithoutASyntaxErrorThatHoldsEveryNote(@ForAll("lines") List<String> lines)
      throws IOException {
    Path model = Files.createTempFile("model", ".ode");
    try {
      ImportedSpec spec =
          IMPORTER.read(Files.writeString(model, "x'=-x\n" + String.join("\n", lines)));

      assertEquals(
          List.of(),
          spec.errors().stream().filter(error -> error.code() == IssueCode.SYNTAX).toList(),
          spec.text());
      for (ImportNote note : spec.notes()) {
        assertTrue(
            spec.text().contains("// Line " + note.line() + ", " + note.label()), spec.text());
      }
    } finally {
      Files.delete(model);
    }
  }
}
