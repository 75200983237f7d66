package org.tauscope.dsl.internal.parser;

import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.parser.IParseResult;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.impl.ListBasedDiagnosticConsumer;

/** The Xtext resource of one text, which is parsed and linked as it is made and never changes. */
public final class SpecResource extends XtextResource {
  /** Kept here, since the superclass takes a parse result only once an injector has set it up. */
  private final IParseResult parsed;

  /** Reads a text. */
  public SpecResource(String text, SpecParser parser, ILinker linker) {
    super(URI.createURI("memory:/spec.tau"));
    parsed = parser.parse(text);
    if (parsed.getRootASTElement() != null) {
      getContents().add(parsed.getRootASTElement());
      // The validator reports unknown names, with advice that the linker cannot give.
      linker.linkModel(parsed.getRootASTElement(), new ListBasedDiagnosticConsumer());
    }
  }

  @Override
  public IParseResult getParseResult() {
    return parsed;
  }
}
