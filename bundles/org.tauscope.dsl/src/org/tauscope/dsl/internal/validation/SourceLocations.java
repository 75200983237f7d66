package org.tauscope.dsl.internal.validation;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tauscope.dsl.ParameterSource;
import org.tauscope.dsl.Span;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;
import org.tauscope.dsl.language.Trees;
import org.tauscope.model.AnalysisBlock;
import org.tauscope.model.Declaration;
import org.tauscope.model.Parameter;
import org.tauscope.model.Spec;

/**
 * Where a spec's analyses and parameters are written.
 *
 * @param taken for each analysis, the parameters that its clauses name
 */
public record SourceLocations(
    Map<String, Span> analyses,
    Map<String, ParameterSource> parameters,
    Map<String, Set<String>> taken) {

  private static final Pattern COMMENT = Pattern.compile("[\\h;]*+(?://|#|%)++(.*)");

  static SourceLocations of(Spec spec, Report report) {
    Map<String, Span> analyses = new LinkedHashMap<>();
    Map<String, ParameterSource> parameters = new LinkedHashMap<>();
    Map<String, Set<String>> taken = new HashMap<>();
    for (Declaration declaration : spec.getDeclarations()) {
      if (declaration instanceof AnalysisBlock analysis) {
        analyses.putIfAbsent(analysis.getName(), report.span(Place.of(analysis)));
        taken.putIfAbsent(
            analysis.getName(),
            Set.copyOf(
                Trees.parameterMentions(analysis).stream().map(Trees::writtenName).toList()));
      } else if (declaration instanceof Parameter parameter) {
        Place value = Place.of(parameter.getValue());
        String text = NodeModelUtils.getNode(spec).getRootNode().getText();
        Matcher comment = COMMENT.matcher(text).region(value.end(), text.length());
        parameters.putIfAbsent(
            parameter.getName(),
            new ParameterSource(
                report.span(value), comment.lookingAt() ? comment.group(1).strip() : ""));
      }
    }
    return new SourceLocations(
        Collections.unmodifiableMap(analyses), Collections.unmodifiableMap(parameters), taken);
  }
}
