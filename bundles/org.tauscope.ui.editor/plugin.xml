<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.tauscope.ui.editor.spec" name="Tauscope Spec"
        base-type="org.eclipse.core.runtime.text" file-extensions="tau"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editorContentTypeBinding contentTypeId="org.tauscope.ui.editor.spec"
        editorId="org.eclipse.ui.genericeditor.GenericEditor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="org.tauscope.ui.editor.spec" icon="icons/kernel.svg"/>
  </extension>

  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.Colouring"/>
  </extension>
  <!-- As a folding reconciler it also takes the place of the platform's folding by indentation. -->
  <extension point="org.eclipse.ui.genericeditor.foldingReconcilers">
    <foldingReconciler contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.SpecReconciler"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.highlightReconcilers">
    <highlightReconciler contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.Occurrences"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.contentAssistProcessors">
    <contentAssistProcessor contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.CompletionProcessor"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.hoverProviders">
    <hoverProvider id="org.tauscope.ui.editor.hover" contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.HelpHover"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.characterPairMatchers">
    <characterPairMatcher contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.BracketMatcher"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.autoEditStrategies">
    <autoEditStrategy contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.Indenting"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.quickAssistProcessors">
    <quickAssistProcessor contentType="org.tauscope.ui.editor.spec"
        class="org.tauscope.ui.editor.internal.LineFixes"/>
  </extension>
  <extension point="org.eclipse.ui.workbench.texteditor.hyperlinkDetectors">
    <hyperlinkDetector id="org.tauscope.ui.editor.definitions" name="Definitions in a Spec"
        targetId="org.eclipse.ui.genericeditor.GenericEditor" activate="true"
        class="org.tauscope.ui.editor.internal.DefinitionLinks"/>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.eclipse.ui.texteditor.ITextEditor"
        class="org.tauscope.ui.editor.internal.OutlineFactory">
      <adapter type="org.eclipse.ui.views.contentoutline.IContentOutlinePage"/>
    </factory>
  </extension>

  <extension id="problem" name="Spec" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="false"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.tauscope.ui.editor.problem"
        class="org.tauscope.ui.editor.internal.MarkerFixes"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.tauscope.ui.editor.category" name="Tauscope Spec"/>
    <command id="org.tauscope.ui.editor.definition" name="Go to Definition"
        categoryId="org.tauscope.ui.editor.category"/>
    <command id="org.tauscope.ui.editor.rename" name="Rename" categoryId="org.tauscope.ui.editor.category"/>
    <command id="org.tauscope.ui.editor.format" name="Format" categoryId="org.tauscope.ui.editor.category"/>
    <command id="org.tauscope.ui.editor.comment" name="Toggle Comment"
        categoryId="org.tauscope.ui.editor.category"/>
    <command id="org.tauscope.ui.editor.fold" name="Fold or Unfold" categoryId="org.tauscope.ui.editor.category"/>
    <command id="org.tauscope.ui.editor.foldAll" name="Fold or Unfold All"
        categoryId="org.tauscope.ui.editor.category"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.tauscope.ui.editor.inSpec">
      <with variable="activeEditorInput">
        <adapt type="org.eclipse.core.resources.IFile">
          <test property="org.eclipse.core.resources.contentTypeId" value="org.tauscope.ui.editor.spec"
              args="useFilenameOnly"/>
        </adapt>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.tauscope.ui.editor.definition"
        class="org.tauscope.ui.editor.internal.commands.DefinitionHandler">
      <activeWhen><reference definitionId="org.tauscope.ui.editor.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.tauscope.ui.editor.rename"
        class="org.tauscope.ui.editor.internal.commands.RenameHandler">
      <activeWhen><reference definitionId="org.tauscope.ui.editor.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.tauscope.ui.editor.format"
        class="org.tauscope.ui.editor.internal.commands.FormatHandler">
      <activeWhen><reference definitionId="org.tauscope.ui.editor.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.tauscope.ui.editor.comment"
        class="org.tauscope.ui.editor.internal.commands.CommentHandler">
      <activeWhen><reference definitionId="org.tauscope.ui.editor.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.tauscope.ui.editor.fold"
        class="org.tauscope.ui.editor.internal.commands.FoldHandler">
      <activeWhen><reference definitionId="org.tauscope.ui.editor.inSpec"/></activeWhen>
    </handler>
    <handler commandId="org.tauscope.ui.editor.foldAll"
        class="org.tauscope.ui.editor.internal.commands.FoldAllHandler">
      <activeWhen><reference definitionId="org.tauscope.ui.editor.inSpec"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="F3" commandId="org.tauscope.ui.editor.definition"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key sequence="F2" commandId="org.tauscope.ui.editor.rename"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key sequence="M1+I" commandId="org.eclipse.ui.edit.text.showInformation"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key sequence="M1+M2+F" commandId="org.tauscope.ui.editor.format"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key sequence="M1+/" commandId="org.tauscope.ui.editor.comment"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <!-- For keyboards on which the slash needs Shift. -->
    <key sequence="M1+M2+C" commandId="org.tauscope.ui.editor.comment"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key sequence="F9" commandId="org.tauscope.ui.editor.fold"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
    <key sequence="M2+F9" commandId="org.tauscope.ui.editor.foldAll"
        schemeId="org.tauscope.ui.keys" contextId="org.eclipse.ui.genericeditor.genericEditorContext"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:source?after=editing">
      <command commandId="org.eclipse.ui.edit.text.showInformation" label="Show Value or Help" mnemonic="V"/>
      <command commandId="org.tauscope.ui.editor.definition" mnemonic="D"/>
      <command commandId="org.eclipse.ui.genericeditor.gotoMatchingBracket" label="Go to Matching Bracket"
          mnemonic="B"/>
      <separator name="changes" visible="true"/>
      <command commandId="org.tauscope.ui.editor.rename" label="Rename…" mnemonic="R"/>
      <command commandId="org.tauscope.ui.editor.format" mnemonic="F"/>
      <command commandId="org.tauscope.ui.editor.comment" mnemonic="T"/>
      <separator name="folding" visible="true"/>
      <command commandId="org.tauscope.ui.editor.fold" mnemonic="o"/>
      <command commandId="org.tauscope.ui.editor.foldAll" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="popup:#GenericEditorContext?after=editing">
      <command commandId="org.tauscope.ui.editor.definition"/>
      <command commandId="org.tauscope.ui.editor.rename" label="Rename…"/>
      <command commandId="org.tauscope.ui.editor.format"/>
      <command commandId="org.tauscope.ui.editor.comment"/>
    </menuContribution>
  </extension>
</plugin>
