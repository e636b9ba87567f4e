<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="greedy" exact="false" class="org.example.greedy.GreedySolver" supports="model"
        description="Takes for each unmet row the column that meets most rows for its weight.">
      <option id="starts" label="Starts" default="10" min="1" whole="true"/>
    </solver>
  </extension>
</plugin>
