<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.eclipse.ui.ide.workbench" name="PhasorPlan">
      <property name="appName" value="PhasorPlan"/>
      <property name="aboutText" value="PhasorPlan {0}&#10;&#10;Proven minimum placements of phasor measurement units.&#10;&#10;Under the Eclipse Public License 2.0."/>
      <property name="aboutImage" value="icons/logo.svg"/>
      <property name="windowImages" value="icons/logo.svg"/>
      <property name="preferenceCustomization" value="product.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.phasorplan.ui.project.Startup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.phasorplan.ui.perspective" name="PhasorPlan" icon="icons/grid.svg" class="org.phasorplan.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.phasorplan.ui" name="PhasorPlan"/>
    <view id="org.phasorplan.ui.placement" name="Placement" category="org.phasorplan.ui" icon="icons/table.svg" class="org.phasorplan.ui.results.PlacementView"/>
    <view id="org.phasorplan.ui.findings" name="Findings" category="org.phasorplan.ui" icon="icons/findings.svg" class="org.phasorplan.ui.results.FindingsView"/>
    <view id="org.phasorplan.ui.optima" name="Optima" category="org.phasorplan.ui" icon="icons/optima.svg" class="org.phasorplan.ui.results.OptimaView"/>
    <view id="org.phasorplan.ui.sideBySide" name="Runs" category="org.phasorplan.ui" icon="icons/copy.svg"
        class="org.phasorplan.ui.results.RunsView"/>
    <view id="org.phasorplan.ui.manual" name="Manual" category="org.phasorplan.ui" icon="icons/report.svg"
        class="org.phasorplan.ui.manual.ManualView"/>
    <view id="org.phasorplan.ui.diagram" name="Diagram" category="org.phasorplan.ui" icon="icons/network.svg" class="org.phasorplan.ui.diagram.DiagramView"/>
  </extension>

  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.phasorplan.ui.grid" name="PhasorPlan grid" base-type="org.eclipse.core.runtime.text" file-extensions="grid" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.phasorplan.ui.editor" name="Grid Editor" icon="icons/grid.svg" default="true" class="org.phasorplan.ui.editor.GridEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.phasorplan.ui.grid"/>
    </editor>
    <editor id="org.phasorplan.ui.case" name="PhasorPlan Study" icon="icons/network.svg" launcher="org.phasorplan.ui.project.CaseFileOpener"/>
  </extension>
  <extension point="org.eclipse.ui.ide.editorAssociationOverride">
    <editorAssociationOverride id="org.phasorplan.ui.cases" class="org.phasorplan.ui.project.CaseFileOpener"/>
  </extension>
  <extension id="problem" name="Grid Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.phasorplan.ui.problem" class="org.phasorplan.ui.editor.MarkerFixes"/>
  </extension>
  <extension id="builder" name="Grid Validator" point="org.eclipse.core.resources.builders">
    <!-- An imported file outside the workspace changes without any delta. -->
    <builder callOnEmptyDelta="true"><run class="org.phasorplan.ui.project.GridBuilder"/></builder>
  </extension>

  <extension point="org.eclipse.ui.importWizards">
    <category id="org.phasorplan.ui" name="PhasorPlan"/>
    <wizard id="org.phasorplan.ui.import" name="Case File" category="org.phasorplan.ui" icon="icons/network.svg" class="org.phasorplan.ui.project.ImportWizard">
      <description>Makes a project with a ready study from a case file.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="org.phasorplan.ui" name="PhasorPlan"/>
    <wizard id="org.phasorplan.ui.newFile" name="Grid File" category="org.phasorplan.ui" icon="icons/grid.svg" class="org.phasorplan.ui.project.GridFileWizard">
      <description>Makes a .grid file with a small network and a study.</description>
    </wizard>
    <wizard id="org.phasorplan.ui.new" name="Study from a Case File" category="org.phasorplan.ui" project="true" icon="icons/network.svg" class="org.phasorplan.ui.project.ImportWizard">
      <description>Makes a project with a ready study from a case file.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.contexts">
    <context id="org.phasorplan.ui.editing" name="Editing a Grid" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <category id="org.phasorplan.ui" name="PhasorPlan"/>
    <command id="org.phasorplan.ui.run" name="Run Study" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.estimator" name="Export for a State Estimator" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.report" name="Save Report" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.ask" name="Ask a Question" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.example" name="Open the Example" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.settings" name="Study Settings" categoryId="org.phasorplan.ui"
        defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.rename" name="Rename" categoryId="org.phasorplan.ui"
        defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.references" name="Find References" categoryId="org.phasorplan.ui"
        defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.outline" name="Quick Outline" categoryId="org.phasorplan.ui"
        defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.manual" name="PhasorPlan Manual" categoryId="org.phasorplan.ui"
        defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.format" name="Format" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.comment" name="Toggle Comment" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
    <command id="org.phasorplan.ui.declaration" name="Open Declaration" categoryId="org.phasorplan.ui" defaultHandler="org.phasorplan.ui.Commands"/>
  </extension>
  <extension point="org.eclipse.ui.commandImages">
    <image commandId="org.phasorplan.ui.run" icon="icons/run.svg"/>
    <image commandId="org.phasorplan.ui.settings" icon="icons/write.svg"/>
    <image commandId="org.phasorplan.ui.ask" icon="icons/findings.svg"/>
    <image commandId="org.phasorplan.ui.report" icon="icons/report.svg"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.phasorplan.ui.run" sequence="M1+R" contextId="org.phasorplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.phasorplan.ui.rename" sequence="M2+M3+R" contextId="org.phasorplan.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.phasorplan.ui.references" sequence="M1+M2+G" contextId="org.phasorplan.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.phasorplan.ui.outline" sequence="M1+O" contextId="org.phasorplan.ui.editing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.phasorplan.ui.format" sequence="M1+M2+F" contextId="org.phasorplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.phasorplan.ui.comment" sequence="M1+/" contextId="org.phasorplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.phasorplan.ui.declaration" sequence="F3" contextId="org.phasorplan.ui.editing" schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.actionSets">
    <actionSet id="org.phasorplan.ui.actions" label="PhasorPlan" visible="false"/>
  </extension>
  <extension point="org.eclipse.ui.actionSetPartAssociations">
    <actionSetPartAssociation targetID="org.phasorplan.ui.actions"><part id="org.phasorplan.ui.editor"/></actionSetPartAssociation>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.phasorplan.ui.inUse">
      <with variable="activeContexts"><iterate operator="or" ifEmpty="false"><equals value="org.phasorplan.ui.actions"/></iterate></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.phasorplan.ui.menu" label="Study" mnemonic="S">
        <command commandId="org.phasorplan.ui.run" mnemonic="R"/>
        <command commandId="org.phasorplan.ui.settings" label="Settings..." mnemonic="e"/>
        <command commandId="org.phasorplan.ui.ask" label="Ask a Question..." mnemonic="A"/>
        <command commandId="org.phasorplan.ui.report" label="Save Report..." mnemonic="S"/>
        <command commandId="org.phasorplan.ui.estimator" label="Export for a State Estimator..." mnemonic="x"/>
        <separator name="projects" visible="true"/>
        <command commandId="org.eclipse.ui.file.import" label="Import a Case File...">
          <parameter name="importWizardId" value="org.phasorplan.ui.import"/>
        </command>
        <command commandId="org.phasorplan.ui.example"/>
        <visibleWhen><reference definitionId="org.phasorplan.ui.inUse"/></visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar?after=additions">
      <toolbar id="org.phasorplan.ui.toolbar" label="PhasorPlan">
        <command commandId="org.phasorplan.ui.run" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.phasorplan.ui.inUse"/></visibleWhen></command>
        <command commandId="org.phasorplan.ui.settings" label="Settings" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.phasorplan.ui.inUse"/></visibleWhen></command>
        <command commandId="org.phasorplan.ui.ask" label="Ask" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.phasorplan.ui.inUse"/></visibleWhen></command>
        <command commandId="org.phasorplan.ui.report" label="Save Report" mode="FORCE_TEXT"><visibleWhen><reference definitionId="org.phasorplan.ui.inUse"/></visibleWhen></command>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="menu:help?after=additions">
      <command commandId="org.phasorplan.ui.manual"/>
    </menuContribution>
    <menuContribution locationURI="popup:#GridEditorContext?after=additions">
      <command commandId="org.phasorplan.ui.run"/>
      <command commandId="org.phasorplan.ui.settings" label="Study Settings..."/>
      <command commandId="org.phasorplan.ui.declaration"/>
      <command commandId="org.phasorplan.ui.references"/>
      <command commandId="org.phasorplan.ui.outline"/>
      <command commandId="org.phasorplan.ui.rename" label="Rename..."/>
      <command commandId="org.phasorplan.ui.format"/>
      <command commandId="org.phasorplan.ui.comment"/>
    </menuContribution>
  </extension>
  <extension point="org.eclipse.core.runtime.adapters">
    <factory adaptableType="org.phasorplan.model.Bus" class="org.phasorplan.ui.ElementProperties">
      <adapter type="org.eclipse.ui.views.properties.IPropertySource"/>
    </factory>
    <factory adaptableType="org.phasorplan.model.Study" class="org.phasorplan.ui.ElementProperties">
      <adapter type="org.eclipse.ui.views.properties.IPropertySource"/>
    </factory>
    <factory adaptableType="org.phasorplan.model.Run" class="org.phasorplan.ui.ElementProperties">
      <adapter type="org.eclipse.ui.views.properties.IPropertySource"/>
    </factory>
    <factory adaptableType="org.phasorplan.model.RunDevice" class="org.phasorplan.ui.ElementProperties">
      <adapter type="org.eclipse.ui.views.properties.IPropertySource"/>
    </factory>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.phasorplan.ui.preferences" name="PhasorPlan" class="org.phasorplan.ui.PreferencesPage"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.phasorplan.ui.occurrence"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.phasorplan.ui.occurrence" label="Occurrences in a grid" presentationLayer="4"
        colorPreferenceKey="gridOccurrenceColor" colorPreferenceValue="138,147,157"
        textPreferenceKey="gridOccurrenceText" textPreferenceValue="true"
        textStylePreferenceKey="gridOccurrenceStyle" textStylePreferenceValue="BOX"
        overviewRulerPreferenceKey="gridOccurrenceOverview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="gridOccurrenceRuler" verticalRulerPreferenceValue="false"/>
  </extension>
</plugin>
