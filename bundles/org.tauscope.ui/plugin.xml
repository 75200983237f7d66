<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="resultViews" name="Result Views" schema="schema/resultViews.exsd"/>

  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.tauscope.ui.internal.app.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.tauscope.ui.application" name="Tauscope">
      <property name="appName" value="Tauscope"/>
      <property name="windowImages" value="icons/tauscope16.png,icons/tauscope32.png,icons/tauscope48.png,icons/tauscope256.png"/>
      <property name="preferenceCustomization" value="defaults.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.tauscope.ui.perspective" name="Tauscope" icon="icons/tauscope16.png"
        class="org.tauscope.ui.internal.app.Perspective"/>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/dark.css"><themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/></stylesheet>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.tauscope.ui.category" name="Tauscope"/>
    <view id="org.tauscope.ui.problems" name="Problems" class="org.tauscope.ui.internal.app.ProblemsView"
        icon="platform:/plugin/org.eclipse.ui.ide/icons/full/eview16/problems_view.svg"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerSupport">
    <markerContentGenerator id="org.tauscope.ui.problems" name="Problems">
      <markerFieldReference id="org.eclipse.ui.ide.severityAndDescriptionField"/>
      <markerFieldReference id="org.eclipse.ui.ide.locationField"/>
      <markerFieldReference id="org.eclipse.ui.ide.resourceField"/>
      <markerTypeReference id="org.eclipse.core.resources.problemmarker"/>
    </markerContentGenerator>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <category id="org.tauscope.ui.category" name="Tauscope"/>
    <command id="org.tauscope.ui.new" name="New Spec" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.files.NewSpecHandler"/>
    <command id="org.tauscope.ui.open" name="Open" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.files.OpenHandler">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.tauscope.ui.openExample" name="Open Example" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.files.OpenExampleHandler"/>
    <command id="org.tauscope.ui.import" name="Import" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.files.ImportHandler"/>
    <command id="org.tauscope.ui.saveAs" name="Save As" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.files.SaveAsHandler">
      <commandParameter id="path" name="Path"/>
    </command>
    <command id="org.tauscope.ui.export" name="Export Result" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.export.ExportHandler"/>
    <command id="org.tauscope.ui.run" name="Run" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.run.RunHandler"/>
    <command id="org.tauscope.ui.runAll" name="Run All" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.run.RunAllHandler"/>
    <command id="org.tauscope.ui.cancel" name="Cancel" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.run.CancelHandler"/>
    <command id="org.tauscope.ui.writeParameters" name="Write Parameters to Spec"
        categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.run.WriteParametersHandler"/>
    <command id="org.tauscope.ui.theme" name="Theme" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.app.ThemeHandler">
      <commandParameter id="theme" name="Theme" optional="false"/>
    </command>
    <command id="org.tauscope.ui.plugins" name="Plug-ins" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.app.PluginsHandler"/>
    <command id="org.tauscope.ui.about" name="About Tauscope" categoryId="org.tauscope.ui.category"
        defaultHandler="org.tauscope.ui.internal.app.AboutHandler"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.tauscope.ui.new" icon="icons/new.svg"/>
    <image commandId="org.tauscope.ui.open" icon="icons/open.svg"/>
    <image commandId="org.tauscope.ui.run" icon="icons/run.svg"/>
    <image commandId="org.tauscope.ui.runAll" icon="icons/run-all.svg"/>
    <image commandId="org.tauscope.ui.cancel" icon="icons/cancel.svg"/>
  </extension>

  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.tauscope.ui.keys" name="Tauscope" parentId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+N" commandId="org.tauscope.ui.new"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+O" commandId="org.tauscope.ui.open"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+M2+O" commandId="org.tauscope.ui.openExample"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+M2+S" commandId="org.tauscope.ui.saveAs"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+E" commandId="org.tauscope.ui.export"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+Q" commandId="org.eclipse.ui.file.exit"/>
    <key schemeId="org.tauscope.ui.keys" sequence="F5" commandId="org.tauscope.ui.run"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+F5" commandId="org.tauscope.ui.runAll"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M2+F5" commandId="org.tauscope.ui.cancel"/>
    <key schemeId="org.tauscope.ui.keys" sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo"/>
    <!-- A key without a command takes the IDE's binding away. -->
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+3"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+B"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M1+M2+R"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M3+CR"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M2+M3+N"/>
    <key schemeId="org.eclipse.ui.defaultAcceleratorConfiguration" sequence="M2+M3+W"/>
  </extension>

  <!-- The menus have ids of their own, so that the IDE's contributions find no place in them. -->
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.tauscope.ui.file" label="File" mnemonic="F"/>
      <menu id="org.tauscope.ui.edit" label="Edit" mnemonic="E"/>
      <menu id="source" label="Source" mnemonic="S"/>
      <menu id="org.tauscope.ui.analysis" label="Analysis" mnemonic="A"/>
      <menu id="org.tauscope.ui.window" label="Window" mnemonic="W"/>
      <menu id="org.tauscope.ui.help" label="Help" mnemonic="H"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.tauscope.ui.file">
      <command commandId="org.tauscope.ui.new" label="New Spec…" mnemonic="N"/>
      <command commandId="org.tauscope.ui.open" label="Open…" mnemonic="O"/>
      <command commandId="org.tauscope.ui.openExample" label="Open Example…" mnemonic="m"/>
      <menu id="org.tauscope.ui.recent" label="Open Recent" mnemonic="R">
        <dynamic id="org.tauscope.ui.recentFiles" class="org.tauscope.ui.internal.files.RecentFiles"/>
      </menu>
      <command commandId="org.tauscope.ui.import" label="Import…" mnemonic="I"/>
      <separator name="save" visible="true"/>
      <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
      <command commandId="org.tauscope.ui.saveAs" label="Save As…" mnemonic="A"/>
      <command commandId="org.tauscope.ui.export" label="Export Result…" mnemonic="E"/>
      <separator name="additions"/>
      <separator name="close" visible="true"/>
      <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
      <command commandId="org.eclipse.ui.file.exit" label="Quit" mnemonic="Q"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.tauscope.ui.edit">
      <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
      <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
      <separator name="clipboard" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" mnemonic="t"/>
      <command commandId="org.eclipse.ui.edit.copy" mnemonic="C"/>
      <command commandId="org.eclipse.ui.edit.paste" mnemonic="P"/>
      <command commandId="org.eclipse.ui.edit.selectAll" mnemonic="A"/>
      <separator name="find" visible="true"/>
      <command commandId="org.eclipse.ui.edit.findReplace" label="Find and Replace…" mnemonic="F"/>
      <command commandId="org.eclipse.ui.edit.text.goto.line" label="Go to Line…" mnemonic="L"/>
    </menuContribution>
    <menuContribution locationURI="menu:source">
      <command commandId="org.eclipse.ui.edit.text.contentAssist.proposals" label="Complete" mnemonic="C"/>
      <command commandId="org.eclipse.jdt.ui.edit.text.java.correction.assist.proposals" label="Quick Fix" mnemonic="Q"/>
      <separator name="editing"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.tauscope.ui.analysis">
      <command commandId="org.tauscope.ui.run" mnemonic="R"/>
      <command commandId="org.tauscope.ui.runAll" mnemonic="A"/>
      <command commandId="org.tauscope.ui.cancel" mnemonic="C"/>
      <separator name="blocks" visible="true"/>
      <dynamic id="org.tauscope.ui.blocks" class="org.tauscope.ui.internal.run.AnalysisMenu"/>
      <separator name="additions" visible="true"/>
      <command commandId="org.tauscope.ui.writeParameters" mnemonic="W"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.tauscope.ui.window">
      <dynamic id="org.tauscope.ui.viewList" class="org.tauscope.ui.internal.app.ViewMenu"/>
      <separator name="layout" visible="true"/>
      <command commandId="org.eclipse.ui.window.activateEditor" label="Go to Editor" mnemonic="E"/>
      <command commandId="org.eclipse.ui.window.maximizePart" label="Maximise or Restore View" mnemonic="M"/>
      <command commandId="org.eclipse.ui.window.resetPerspective" label="Reset Layout…" mnemonic="R"/>
      <separator name="look" visible="true"/>
      <command commandId="org.tauscope.ui.theme" label="Light Theme" mnemonic="L">
        <parameter name="theme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      </command>
      <command commandId="org.tauscope.ui.theme" label="Dark Theme" mnemonic="D">
        <parameter name="theme" value="org.eclipse.e4.ui.css.theme.e4_dark"/>
      </command>
      <command commandId="org.eclipse.ui.window.preferences" label="Preferences…" mnemonic="P"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.tauscope.ui.help">
      <command commandId="org.tauscope.ui.plugins" label="Plug-ins…" mnemonic="P"/>
      <command commandId="org.tauscope.ui.about" mnemonic="A"/>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.tauscope.ui.fileTools">
        <command commandId="org.tauscope.ui.new"/>
        <command commandId="org.tauscope.ui.open"/>
        <command commandId="org.eclipse.ui.file.save"/>
      </toolbar>
      <toolbar id="org.tauscope.ui.runTools">
        <command commandId="org.tauscope.ui.run" mode="FORCE_TEXT" tooltip="Run the analysis under the cursor"/>
        <command commandId="org.tauscope.ui.runAll" mode="FORCE_TEXT" tooltip="Run all analyses"/>
        <command commandId="org.tauscope.ui.cancel" mode="FORCE_TEXT" tooltip="Cancel all analyses"/>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="popup:#GenericEditorContext">
      <command commandId="org.tauscope.ui.run"/>
      <command commandId="org.tauscope.ui.runAll"/>
      <separator name="clipboard" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut"/>
      <command commandId="org.eclipse.ui.edit.copy"/>
      <command commandId="org.eclipse.ui.edit.paste"/>
      <separator name="editing" visible="true"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
  </extension>

  <!-- The editor's bundles bring the IDE along. What makes no sense without projects is never enabled. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.tauscope.ui.ide" name="IDE">
      <enabledWhen><with variable="platform"><not><instanceof value="java.lang.Object"/></not></with></enabledWhen>
    </activity>
    <activityPatternBinding activityId="org.tauscope.ui.ide"
        pattern="org\.eclipse\.(team\.ui|compare|ltk\.ui\.refactoring|ui\.navigator[.a-z]*)/.*"/>
    <activityPatternBinding activityId="org.tauscope.ui.ide"
        pattern="org\.eclipse\.ui[.a-z]*/.*([aA]ctionSet|wizards?\.|ruler\.).*"/>
    <activityPatternBinding activityId="org.tauscope.ui.ide"
        pattern="org\.eclipse\.ui[.a-z]*/.*\.(goto\w+(Annotation|EditPosition)|toggle(Show\w+|BlockSelectionMode|WordWrap|highlight))"/>
    <activityPatternBinding activityId="org.tauscope.ui.ide"
        pattern="org\.eclipse\.ui[.a-z]*/.*\.(ProblemView|BookmarkView|TaskList|AllMarkersView|PropertySheet|introview)"/>
  </extension>
</plugin>
