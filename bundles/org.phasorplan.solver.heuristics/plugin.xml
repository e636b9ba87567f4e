<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="depth-first" class="org.phasorplan.solver.heuristics.DepthFirst"
        description="The unobserved bus with most branches, again and again. Uses no flows or injections."
        supports="propagation topological dc dc-unit ac installed require forbid"/>
    <solver id="graph-theoretic" class="org.phasorplan.solver.heuristics.GraphTheoretic"
        description="The unobserved bus with most branches, again and again, under the study's model."
        supports="propagation topological dc dc-unit ac installed require forbid"/>
    <solver id="annealing" class="org.phasorplan.solver.heuristics.Annealing"
        description="Simulated annealing from the graph-theoretic placement."
        supports="propagation topological dc dc-unit ac installed require forbid">
      <option id="temperature" label="The first temperature, in PMUs" default="0.5" min="0.01" max="100"/>
      <option id="cooling" label="The factor on the temperature after each chain" default="0.95" min="0.01" max="0.9999"/>
      <option id="chain" label="The moves at each temperature, for each bus that may move" default="50" min="1" max="100000" whole="true"/>
    </solver>
    <solver id="spanning-tree" class="org.phasorplan.solver.heuristics.SpanningTree"
        description="A tree of greatest coverage from each bus, then shifted and thinned."
        supports="propagation topological dc dc-unit ac installed require forbid"/>
    <solver id="recursive-n1" class="org.phasorplan.solver.heuristics.RecursiveSecurity"
        description="Outage-proof trees from each bus. Uses no flows or injections."
        supports="propagation topological dc dc-unit ac installed require forbid pmu-loss line-outage-meshed"/>
    <solver id="single-shot-n1" class="org.phasorplan.solver.heuristics.SingleShotSecurity"
        description="One outage-proof pass, from the least connected buses up. Uses no flows or injections."
        supports="propagation topological dc dc-unit ac installed require forbid pmu-loss line-outage-meshed"/>
  </extension>
</plugin>
