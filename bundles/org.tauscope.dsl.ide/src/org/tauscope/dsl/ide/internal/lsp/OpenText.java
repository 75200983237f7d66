package org.tauscope.dsl.ide.internal.lsp;

import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.CodeAction;
import org.eclipse.lsp4j.CodeActionKind;
import org.eclipse.lsp4j.Diagnostic;
import org.eclipse.lsp4j.DiagnosticSeverity;
import org.eclipse.lsp4j.Location;
import org.eclipse.lsp4j.TextDocumentPositionParams;
import org.eclipse.lsp4j.TextEdit;
import org.eclipse.lsp4j.WorkspaceEdit;
import org.eclipse.xtext.util.ITextRegion;
import org.eclipse.xtext.util.ReplaceRegion;
import org.tauscope.dsl.ide.editing.EditorDiagnostic;
import org.tauscope.dsl.ide.editing.Lines;
import org.tauscope.dsl.ide.editing.QuickFix;
import org.tauscope.dsl.ide.editing.SpecDocument;

/** One version of an open text, which turns offsets into the protocol's positions and back. */
record OpenText(String uri, SpecDocument spec, Lines lines) {
  int offset(TextDocumentPositionParams params) {
    return lines.offset(params.getPosition());
  }

  Location location(ITextRegion region) {
    return new Location(uri, lines.range(region));
  }

  List<TextEdit> edits(List<ReplaceRegion> edits) {
    return edits.stream()
        .map(edit -> new TextEdit(lines.range(edit.getOffset(), edit.getLength()), edit.getText()))
        .toList();
  }

  WorkspaceEdit workspaceEdit(List<ReplaceRegion> edits) {
    return new WorkspaceEdit(Map.of(uri, edits(edits)));
  }

  Diagnostic diagnostic(EditorDiagnostic problem) {
    DiagnosticSeverity severity =
        problem.isError() ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning;
    return new Diagnostic(
        lines.range(problem.region()),
        problem.message(),
        severity,
        "tauscope",
        problem.code().name());
  }

  CodeAction action(EditorDiagnostic problem, QuickFix fix) {
    CodeAction action = new CodeAction(fix.label());
    action.setKind(CodeActionKind.QuickFix);
    action.setDiagnostics(List.of(diagnostic(problem)));
    action.setEdit(workspaceEdit(List.of(fix.edit())));
    return action;
  }
}
