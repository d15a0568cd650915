<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.convergecast.editor.network" name="Network Editor" icon="icons/network.svg" default="true"
        class="org.convergecast.editor.NetworkEditor" contributorClass="org.convergecast.editor.actions.CanvasActions">
      <contentTypeBinding contentTypeId="org.convergecast.builder.network"/>
    </editor>
    <editor id="org.convergecast.editor.plan" name="Network of the Plan" icon="icons/table.svg" default="true"
        launcher="org.convergecast.editor.PlanLauncher">
      <contentTypeBinding contentTypeId="org.convergecast.builder.plan"/>
    </editor>
  </extension>
  <extension point="org.eclipse.e4.workbench.model" id="org.convergecast.editor.retiredViews">
    <processor class="org.convergecast.editor.RetiredViews" beforefragment="true" apply="always"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.navigatorContent">
    <navigatorContent id="org.convergecast.editor.nestedPlans" name="Plans under their networks" activeByDefault="true"
        priority="low" contentProvider="org.convergecast.editor.views.NestedPlans"
        labelProvider="org.eclipse.ui.model.WorkbenchLabelProvider">
      <triggerPoints>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="wsn"/>
        </and>
      </triggerPoints>
      <possibleChildren>
        <and>
          <instanceof value="org.eclipse.core.resources.IFile"/>
          <test property="org.eclipse.core.resources.extension" value="wsnplan"/>
        </and>
      </possibleChildren>
    </navigatorContent>
    <commonFilter id="org.convergecast.editor.nestedPlans.filter" name="Plans beside their networks" activeByDefault="true" visibleInUI="false"
        class="org.convergecast.editor.views.NestedPlans$Filter"/>
  </extension>
  <extension point="org.eclipse.ui.navigator.viewer">
    <viewerContentBinding viewerId="org.eclipse.ui.navigator.ProjectExplorer">
      <includes>
        <contentExtension pattern="org\.convergecast\.editor\.nestedPlans.*"/>
      </includes>
    </viewerContentBinding>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.convergecast" name="Convergecast"/>
    <view id="org.convergecast.editor.studies" name="Studies" icon="icons/chart.svg" category="org.convergecast"
        class="org.convergecast.editor.studies.StudiesView"/>
    <view id="org.convergecast.editor.nodes" name="Nodes" icon="icons/table.svg" category="org.convergecast"
        class="org.convergecast.editor.views.NodesView"/>
    <view id="org.convergecast.editor.problems" name="Problems" icon="icons/problems.svg" category="org.convergecast"
        class="org.convergecast.editor.views.ProblemsView"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator markerType="org.convergecast.builder.problem" class="org.convergecast.editor.actions.QuickFixes"/>
  </extension>
  <extension point="org.eclipse.core.resources.modelProviders" id="org.convergecast.editor.deletionGuard"
      name="Unsaved networks">
    <modelProvider class="org.convergecast.editor.document.DeletionGuard"/>
    <enablement>
      <or>
        <test property="org.eclipse.core.resources.extension" value="wsn"/>
        <test property="org.eclipse.core.resources.projectNature" value="org.convergecast.builder.nature"/>
      </or>
    </enablement>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.convergecast.editor.perspective" name="Network Planning" icon="icons/network.svg"
        class="org.convergecast.editor.PlanningPerspective"/>
  </extension>

  <extension point="org.eclipse.ui.newWizards">
    <category id="org.convergecast" name="Convergecast"/>
    <wizard id="org.convergecast.editor.newNetwork" name="Network" icon="icons/network.svg" category="org.convergecast"
        class="org.convergecast.editor.wizards.NewNetworkWizard">
      <description>Create a sensor network.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.importWizards">
    <category id="org.convergecast" name="Convergecast"/>
    <wizard id="org.convergecast.editor.import" name="Measured Network" icon="icons/import.svg" category="org.convergecast"
        class="org.convergecast.editor.wizards.ImportWizard">
      <description>Make a sensor network from measured links and positions.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="org.convergecast" name="Convergecast"/>
    <wizard id="org.convergecast.editor.export" name="Solved Network" icon="icons/export.svg" category="org.convergecast"
        class="org.convergecast.editor.wizards.ExportWizard">
      <description>Write a sensor network together with its plan.</description>
    </wizard>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.convergecast.editor.optimiseTree" name="Optimise Tree"
        defaultHandler="org.convergecast.editor.studies.OptimiseTreeHandler"/>
    <command id="org.convergecast.editor.solveOnSave" name="Write Plans on Save"
        defaultHandler="org.convergecast.editor.SolveOnSaveHandler"/>
    <command id="org.convergecast.editor.duplicate" name="Duplicate"/>
    <command id="org.convergecast.editor.add_child" name="Add Child"/>
    <command id="org.convergecast.editor.connect" name="Choose Parent"/>
    <command id="org.convergecast.editor.backup" name="Choose Backup"/>
    <command id="org.convergecast.editor.remove_backup" name="Remove Backup"/>
    <command id="org.convergecast.editor.fail" name="Try Its Failure"/>
    <command id="org.convergecast.editor.end_failure" name="End the Failure"/>
    <command id="org.convergecast.editor.bypass" name="Delete and Keep Children"/>
    <command id="org.convergecast.editor.new_product" name="New Product"/>
    <command id="org.convergecast.editor.quick_fix" name="Quick Fix"/>
    <command id="org.convergecast.editor.align_row" name="Align in a Row"/>
    <command id="org.convergecast.editor.align_column" name="Align in a Column"/>
    <command id="org.convergecast.editor.spread_across" name="Distribute Across"/>
    <command id="org.convergecast.editor.spread_down" name="Distribute Down"/>
    <command id="org.convergecast.editor.tidy" name="Tidy Tree"/>
    <command id="org.convergecast.editor.show_positions" name="Show Real Positions"/>
    <command id="org.convergecast.editor.floor_plan" name="Choose Floor Plan"/>
    <command id="org.convergecast.editor.place_floor_plan" name="Move and Scale Floor Plan"/>
    <command id="org.convergecast.editor.calibrate" name="Calibrate Floor Plan"/>
    <command id="org.convergecast.editor.zoom_in" name="Zoom In"/>
    <command id="org.convergecast.editor.zoom_out" name="Zoom Out"/>
    <command id="org.convergecast.editor.zoom_actual" name="Actual Size"/>
    <command id="org.convergecast.editor.zoom_fit" name="Fit to Window"/>
    <command id="org.convergecast.editor.grid" name="Grid"/>
    <command id="org.convergecast.editor.snap" name="Snap to Other Nodes"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.convergecast.editor.drawing" name="Drawing a Network" parentId="org.eclipse.ui.contexts.window"/>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key sequence="M1+D" commandId="org.convergecast.editor.duplicate" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+CR" commandId="org.convergecast.editor.add_child" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+L" commandId="org.convergecast.editor.connect" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+DEL" commandId="org.convergecast.editor.bypass" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+BS" platform="cocoa" commandId="org.convergecast.editor.bypass" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+U" commandId="org.convergecast.editor.backup" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+V" commandId="org.convergecast.editor.remove_backup" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+Y" commandId="org.convergecast.editor.fail" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+E" commandId="org.convergecast.editor.end_failure" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+P" commandId="org.convergecast.editor.new_product" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+1" commandId="org.convergecast.editor.quick_fix" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+R" commandId="org.convergecast.editor.align_row" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+C" commandId="org.convergecast.editor.align_column" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+A" commandId="org.convergecast.editor.spread_across" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M2+M3+B" commandId="org.convergecast.editor.spread_down" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+T" commandId="org.convergecast.editor.tidy" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+T" commandId="org.convergecast.editor.show_positions" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+=" commandId="org.convergecast.editor.zoom_in" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+-" commandId="org.convergecast.editor.zoom_out" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+0" commandId="org.convergecast.editor.zoom_actual" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+9" commandId="org.convergecast.editor.zoom_fit" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+G" commandId="org.convergecast.editor.grid" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key sequence="M1+M2+G" commandId="org.convergecast.editor.snap" contextId="org.convergecast.editor.drawing"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=additions">
      <menu id="org.convergecast.editor.plan" label="Plan" mnemonic="P">
        <dynamic id="org.convergecast.editor.studyMenu" class="org.convergecast.editor.studies.StudyMenu"/>
        <visibleWhen checkEnabled="false">
          <with variable="activeEditorId">
            <equals value="org.convergecast.editor.network"/>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <command commandId="org.convergecast.editor.solveOnSave" icon="icons/network.svg">
        <visibleWhen checkEnabled="false">
          <with variable="activeMenuSelection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <test property="org.eclipse.core.resources.extension" value="wsn"/>
                <not>
                  <test property="org.eclipse.core.resources.projectNature" value="org.convergecast.builder.nature"/>
                </not>
              </adapt>
            </iterate>
          </with>
        </visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.views.properties.tabbed.propertyContributor">
    <propertyContributor contributorId="org.convergecast.editor.network" typeMapper="org.convergecast.editor.properties.ModelTypeMapper"
        labelProvider="org.convergecast.editor.properties.SelectionTitle">
      <propertyCategory category="model"/>
    </propertyContributor>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertyTabs">
    <propertyTabs contributorId="org.convergecast.editor.network">
      <propertyTab id="node" label="Node" category="model"/>
      <propertyTab id="plan" label="Plan" category="model" afterTab="node"/>
      <propertyTab id="energy" label="Product" category="model" afterTab="plan"/>
      <propertyTab id="links" label="Links" category="model" afterTab="energy"/>
      <propertyTab id="advancedNode" label="Advanced" category="model" afterTab="links"/>
      <propertyTab id="link" label="Link" category="model" afterTab="advancedNode"/>
      <propertyTab id="network" label="Network" category="model" afterTab="link"/>
      <propertyTab id="site" label="Site" category="model" afterTab="network"/>
      <propertyTab id="profiles" label="Products" category="model" afterTab="site"/>
      <propertyTab id="power" label="Power" category="model" afterTab="profiles"/>
      <propertyTab id="advanced" label="Advanced" category="model" afterTab="power"/>
      <propertyTab id="waypoint" label="Waypoint" category="model" afterTab="advanced"/>
      <propertyTab id="wall" label="Wall" category="model" afterTab="waypoint"/>
      <propertyTab id="area" label="Area" category="model" afterTab="wall"/>
    </propertyTabs>
  </extension>
  <extension point="org.eclipse.ui.views.properties.tabbed.propertySections">
    <propertySections contributorId="org.convergecast.editor.network">
      <propertySection id="node" tab="node" class="org.convergecast.editor.properties.NodeSection">
        <input type="org.convergecast.model.wsn.Node"/>
      </propertySection>
      <propertySection id="energy" tab="energy" class="org.convergecast.editor.properties.EnergySection">
        <input type="org.convergecast.model.wsn.Node"/>
      </propertySection>
      <propertySection id="links" tab="links" enablesFor="1" class="org.convergecast.editor.properties.NodeLinksSection">
        <input type="org.convergecast.model.wsn.Node"/>
      </propertySection>
      <propertySection id="plan" tab="plan" enablesFor="1" class="org.convergecast.editor.properties.PlanSection">
        <input type="org.convergecast.model.wsn.Node"/>
      </propertySection>
      <propertySection id="link" tab="link" class="org.convergecast.editor.properties.LinkSection">
        <input type="org.convergecast.model.wsn.Link"/>
      </propertySection>
      <propertySection id="network" tab="network" enablesFor="1" class="org.convergecast.editor.properties.NetworkSection">
        <input type="org.convergecast.model.wsn.Network"/>
      </propertySection>
      <propertySection id="profiles" tab="profiles" enablesFor="1" class="org.convergecast.editor.properties.ProfilesSection">
        <input type="org.convergecast.model.wsn.Network"/>
      </propertySection>
      <propertySection id="power" tab="power" enablesFor="1" class="org.convergecast.editor.properties.PowerSection">
        <input type="org.convergecast.model.wsn.Network"/>
      </propertySection>
      <propertySection id="advanced" tab="advanced" enablesFor="1" class="org.convergecast.editor.properties.AdvancedNetworkSection">
        <input type="org.convergecast.model.wsn.Network"/>
      </propertySection>
      <propertySection id="advancedNode" tab="advancedNode" class="org.convergecast.editor.properties.AdvancedNodeSection">
        <input type="org.convergecast.model.wsn.Node"/>
      </propertySection>
      <propertySection id="wall" tab="wall" class="org.convergecast.editor.properties.ObstacleSection">
        <input type="org.convergecast.model.wsn.Wall"/>
      </propertySection>
      <propertySection id="area" tab="area" class="org.convergecast.editor.properties.ObstacleSection">
        <input type="org.convergecast.model.wsn.Area"/>
      </propertySection>
      <propertySection id="site" tab="site" enablesFor="1" class="org.convergecast.editor.properties.SiteSection">
        <input type="org.convergecast.model.wsn.Network"/>
      </propertySection>
      <propertySection id="waypoint" tab="waypoint" class="org.convergecast.editor.properties.WaypointSection">
        <input type="org.convergecast.model.wsn.Waypoint"/>
      </propertySection>
    </propertySections>
  </extension>
</plugin>
