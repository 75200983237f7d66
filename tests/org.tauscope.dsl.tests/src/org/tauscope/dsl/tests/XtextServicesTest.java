package org.tauscope.dsl.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.google.inject.Guice;
import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.XtextResource;
import org.eclipse.xtext.resource.XtextResourceSet;
import org.eclipse.xtext.scoping.IScopeProvider;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.IResourceValidator;
import org.junit.jupiter.api.Test;
import org.tauscope.dsl.TauRuntimeModule;
import org.tauscope.dsl.TauStandaloneSetup;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Spec;
import org.tauscope.model.SpecPackage;
import org.tauscope.model.SweepClause;

/** Xtext's own linker and validator, which editors use, agree with the reader. */
class XtextServicesTest {
  private static final Injector INJECTOR =
      new TauStandaloneSetup() {
        @Override
        public Injector createInjector() {
          return Guice.createInjector(new TauRuntimeModule(Specs.CONTRIBUTIONS));
        }
      }.createInjectorAndDoEMFRegistration();

  private static Resource load(String text) throws IOException {
    Resource resource =
        INJECTOR.getInstance(XtextResourceSet.class).createResource(URI.createURI("memory:/a.tau"));
    resource.load(
        new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)),
        Map.of(XtextResource.OPTION_ENCODING, "UTF-8"));
    return resource;
  }

  @Test
  void issuesAreTheReadersDiagnostics() throws IOException {
    List<String> texts =
        new ArrayList<>(MessagesTest.cases().stream().map(MessagesTest.Case::text).toList());
    texts.addAll(List.of("", "param 𝜆 = np.pi param v = λ " + Specs.PLANT));
    MutationProperties.SYSTEMS.forEach(system -> texts.add(MutationProperties.SPEC + system));
    for (String text : texts) {
      assertEquals(
          Specs.READER.read(text).diagnostics().stream()
              .map(d -> List.of(d.message(), d.code().name(), d.span().offset(), d.replacements()))
              .toList(),
          INJECTOR
              .getInstance(IResourceValidator.class)
              .validate(load(text), CheckMode.ALL, CancelIndicator.NullImpl)
              .stream()
              .map(i -> List.of(i.getMessage(), i.getCode(), i.getOffset(), List.of(i.getData())))
              .toList(),
          text);
    }
  }

  @Test
  void aSweepSeesOnlyParameters() throws IOException {
    Spec spec =
        (Spec)
            load("param K = 1 system { x' = K } map m { sweep K from 0 to 1 }")
                .getContents()
                .get(0);
    SweepClause sweep =
        (SweepClause) ((AnalysisBlock) spec.getDeclarations().get(2)).getClauses().get(0);
    List<EObject> visible = new ArrayList<>();
    INJECTOR
        .getInstance(IScopeProvider.class)
        .getScope(sweep, SpecPackage.Literals.PARAMETER_CLAUSE__PARAMETER)
        .getAllElements()
        .forEach(description -> visible.add(description.getEObjectOrProxy()));
    assertEquals(List.of(sweep.getParameter()), visible);
    assertSame(spec.getDeclarations().get(0), sweep.getParameter());
  }
}
