package org.tauscope.dsl.internal.validation;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Report;

/** The start of a block comment in MATLAB comments out only its own line here. */
final class MatlabBlockComment implements SpecRule {
  private static final Pattern BLOCK = Pattern.compile("(?m)^\\h*+(%\\{)\\h*+\\R\\s*+[^%\\s]");

  @Override
  public void check(RuleContext context, Report report) {
    INode node = NodeModelUtils.getNode(context.spec());
    Matcher block = BLOCK.matcher(node == null ? "" : node.getRootNode().getText());
    if (block.find()) {
      report.warning(
          IssueCode.DOUBTFUL,
          new Place(context.spec(), block.start(1), 2),
          "the lines after '%{' still count; to leave them out, put them between '/*' and '*/'",
          List.of());
    }
  }
}
