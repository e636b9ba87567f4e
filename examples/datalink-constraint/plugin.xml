<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasorplan.core.constraints">
    <constraint id="datalink" class="org.example.datalink.DatalinkConstraint"
        description="No two devices may depend on the same data link.">
      <parameter id="links" type="table" label="FILE" description="A table with a row for each link that a bus depends on.">
        <column name="bus" type="bus"/>
        <column name="link" type="text"/>
      </parameter>
    </constraint>
  </extension>
</plugin>
