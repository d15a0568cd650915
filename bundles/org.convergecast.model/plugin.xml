<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:convergecast:wsn:1" class="org.convergecast.model.wsn.WsnPackage" genModel="model/wsn.genmodel"/>
  </extension>
</plugin>
