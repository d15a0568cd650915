<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="org.convergecast.builder.network" name="Sensor network" file-extensions="wsn" default-charset="UTF-8"/>
    <content-type id="org.convergecast.builder.plan" name="Sensor network plan" file-extensions="wsnplan" default-charset="UTF-8"/>
  </extension>
  <extension point="org.eclipse.core.resources.builders" id="org.convergecast.builder.planner" name="Convergecast Planner">
    <builder hasNature="true">
      <run class="org.convergecast.builder.PlanBuilder"/>
    </builder>
  </extension>
  <extension point="org.eclipse.core.resources.natures" id="org.convergecast.builder.nature" name="Convergecast">
    <runtime>
      <run class="org.convergecast.builder.PlanningNature"/>
    </runtime>
    <builder id="org.convergecast.builder.planner"/>
    <content-type id="org.convergecast.builder.network"/>
  </extension>
  <extension point="org.eclipse.core.resources.markers" id="org.convergecast.builder.problem" name="Network Problem">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <persistent value="true"/>
    <attribute name="nodeKey"/>
  </extension>
</plugin>
