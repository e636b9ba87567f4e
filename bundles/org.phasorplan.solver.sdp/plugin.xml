<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="sdp" exact="true" class="org.phasorplan.solver.sdp.SdpSolver"
        description="The 0-1 semidefinite program on the gain matrix, by outer approximation."
        supports="dc dc-unit ac installed require forbid costs max-sori">
      <option id="tolerance" label="Below this, an eigenvalue of the scaled gain matrix counts as 0" default="0.000000000001" min="0" max="0.1"/>
    </solver>
  </extension>
</plugin>
