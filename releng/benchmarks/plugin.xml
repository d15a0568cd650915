<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.convergecast.benchmarks.EditorRun"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.convergecast.benchmarks.bare" name="Bare diagram" class="org.convergecast.benchmarks.BareDiagram"/>
  </extension>
</plugin>
