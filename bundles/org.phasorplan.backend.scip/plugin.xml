<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.cover.backends">
    <backend id="scip" priority="10" class="org.phasorplan.backend.scip.ScipBackend"/>
  </extension>
</plugin>
