package org.tauscope.dsl.internal.parser;

import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.linking.ILinker;
import org.eclipse.xtext.resource.XtextResource;

/** The Xtext resource of one text, which is parsed and linked as it is made. */
public final class SpecResource extends XtextResource {
  /** Reads a text. */
  public SpecResource(String text, SpecParser parser, ILinker linker) {
    super(URI.createURI("memory:/spec.tau"));
    setLinker(linker);
    // The validator words the errors, so Xtext need not list its own.
    setValidationDisabled(true);
    updateInternalState(parser.parse(text));
  }
}
