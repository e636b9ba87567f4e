<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Only our own product has this bundle, so an Eclipse that installs the feature keeps its help. -->
  <extension point="org.eclipse.ui.helpSupport">
    <config class="org.phasorplan.ui/org.phasorplan.ui.manual.ManualHelp"/>
  </extension>
</plugin>
