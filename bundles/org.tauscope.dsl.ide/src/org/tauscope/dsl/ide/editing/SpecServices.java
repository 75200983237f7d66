package org.tauscope.dsl.ide.editing;

import com.google.common.base.Suppliers;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.xtext.ide.editor.bracketmatching.DefaultBracePairProvider;
import org.tauscope.core.registry.Contributions;
import org.tauscope.dsl.SpecReader;
import org.tauscope.dsl.ide.internal.help.Vocabulary;

/** The way into the language services. Thread-safe; keep one. */
public final class SpecServices {
  private final Supplier<SpecReader> reader;
  private final Vocabulary vocabulary;

  /** Creates the services for some kernels, solvers and analyses. */
  public SpecServices(Contributions contributions) {
    reader = Suppliers.memoize(() -> new SpecReader(contributions));
    vocabulary = new Vocabulary(contributions);
  }

  /** Returns the services for one text. Nothing is read before it is asked for. */
  public SpecDocument open(String text) {
    return new SpecDocument(this, text);
  }

  /** Returns each opening bracket followed by its closing one. */
  public static String bracketPairs() {
    return new DefaultBracePairProvider()
        .getPairs().stream()
            .map(pair -> pair.getLeftBrace() + pair.getRightBrace())
            .collect(Collectors.joining());
  }

  SpecReader reader() {
    return reader.get();
  }

  Vocabulary vocabulary() {
    return vocabulary;
  }
}
