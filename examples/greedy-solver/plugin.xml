<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="greedy" exact="false" class="org.example.greedy.GreedySolver"
        description="Adds the PMU that sees most unobserved buses, until there are none."
        supports="propagation topological dc dc-unit ac installed require forbid"/>
  </extension>
</plugin>
