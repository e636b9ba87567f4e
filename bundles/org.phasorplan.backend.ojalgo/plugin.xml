<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.cover.backends">
    <backend id="ojalgo" class="org.phasorplan.backend.ojalgo.OjAlgoBackend"/>
  </extension>
</plugin>
