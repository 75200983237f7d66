import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.StringJoiner;
import org.tauscope.core.analysis.RunContext;
import org.tauscope.core.analysis.Table;
import org.tauscope.core.registry.Registry;
import org.tauscope.core.study.AnalysisRequest;
import org.tauscope.dsl.Diagnostic;
import org.tauscope.dsl.Reading;
import org.tauscope.dsl.SpecReader;
import org.tauscope.dsl.SpecText;

/**
 * Reads a spec from plain Java, without OSGi. In an installation:
 *
 * <pre>java -cp lib/tauscope.jar examples/java/src/ReadSpec.java FILE.tau K=0.3</pre>
 */
public final class ReadSpec {
  private ReadSpec() {}

  /** Prints the first table of each analysis of a spec, with some parameters defined anew. */
  public static void main(String[] arguments) throws IOException {
    if (arguments.length == 0) {
      System.err.println("usage: ReadSpec FILE.tau [PARAMETER=VALUE ...]");
      System.exit(2);
    }
    Registry registry = Registry.installed();
    String text = SpecText.read(Path.of(arguments[0])).text();
    List<String> overrides = List.of(arguments).subList(1, arguments.length);

    Reading reading = new SpecReader(registry).read(text, overrides);
    for (Diagnostic diagnostic : reading.diagnostics()) {
      System.err.println(diagnostic.render(arguments[0]));
    }
    if (reading.study().isEmpty()) {
      System.exit(2);
    }

    RunContext context = RunContext.of(registry);
    for (AnalysisRequest request : reading.study().get().analyses()) {
      print(context.run(request).tables().get(0));
    }
  }

  private static void print(Table table) {
    System.out.println(String.join(" ", table.columns()));
    for (int row = 0; row < table.rowCount(); row++) {
      StringJoiner line = new StringJoiner(" ");
      for (int column = 0; column < table.columns().size(); column++) {
        line.add(String.valueOf(table.cell(row, column)));
      }
      System.out.println(line);
    }
  }
}
