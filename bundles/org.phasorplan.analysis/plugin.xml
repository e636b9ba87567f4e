<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.phasorplan.core.analyses">
    <analysis id="place" priority="170" class="org.phasorplan.analysis.standard.Place" punctual="true" presets="place"
        description="Finds the cheapest placement of PMUs."
        question="Which PMUs meet the study at the least cost?"
        examples="case118.m; case118.m --zero-injection auto --pmu-loss 1 --report plan.html" view="org.phasorplan.ui.placement"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints wanted worth rules baseline change-cost"/>
    <analysis id="check" priority="160" class="org.phasorplan.analysis.standard.Check" punctual="true" solvers="none" timed-by="simulate"
        placement="installed" presets="check as-placed accuracy"
        description="Tells whether a placement meets the study, and where it is weak."
        question="Do these PMUs meet the study, and where are they weak?"
        examples="case118.m --as-placed --accuracy" view="org.phasorplan.ui.placement"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints wanted worth rules baseline change-cost">
      <parameter id="explain" type="buses" label="LIST"
          description="Tell why each of these buses is observed, or is not."/>
      <parameter id="accuracy" type="flag"
          description="Give each bus's standard deviations under weighted least squares."/>
      <parameter id="simulate" type="count" label="N"
          description="Test those on N true power flows with drawn errors."/>
      <parameter id="reference" type="words" label="BUS|auto"
          description="To judge meters without a PMU: the bus of each island whose angle is 0; auto takes the slack buses."/>
    </analysis>
    <analysis id="why" priority="155" class="org.phasorplan.analysis.standard.Why" punctual="true" solvers="default" gap="true"
        placement="installed" presets="analysis why; analysis why with prices = 20"
        description="Tells why a plan has each device and site, and what each rule costs."
        question="Why each device and each site, and what does each rule cost?"
        examples="case118.m --substations transformers --site-cost 5 --prices 20"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints wanted worth rules baseline change-cost">
      <parameter id="prices" type="word" label="PERCENT"
          description="Also make sites, devices and currents each so much dearer and cheaper."/>
    </analysis>
    <analysis id="optima" priority="150" class="org.phasorplan.analysis.standard.CountOptima" punctual="true" solvers="default"
        presets="optima; optima sample 50 rank-by exposure"
        description="Counts all cheapest placements of greatest SORI, and classifies the buses."
        question="How many placements are equally good, and which buses do they share?"
        examples="case118.m --list 3" view="org.phasorplan.ui.optima"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori">
      <parameter id="any-sori" type="flag" excludes="max-sori"
          description="Count the cheapest placements of any SORI."/>
      <parameter id="list" type="count" label="N"
          description="List the first N, in a fixed order."/>
      <parameter id="sample" type="count" label="N"
          description="Draw N, each uniformly from all, by --seed."/>
      <parameter id="rank-by" type="word" label="accuracy|exposure"
          description="Order the listed or drawn placements, best first."/>
    </analysis>
    <analysis id="spare" priority="140" class="org.phasorplan.analysis.standard.AddSpares" punctual="true" solvers="default" gap="true"
        presets="spare 0..5"
        description="Finds the placement of least exposure with a few PMUs more than the minimum."
        question="Where do a few PMUs more than the minimum best soften the loss of one?"
        examples="case118.m --extra 0..3"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also">
      <parameter id="extra" type="word" label="N|0..N"
          description="The number of further PMUs, or a range for a curve; the default is 1."/>
    </analysis>
    <analysis id="tradeoff" priority="135" class="org.phasorplan.analysis.standard.Tradeoff" punctual="true" solvers="default" gap="true"
        presets="analysis tradeoff"
        description="Finds the cheapest plan for each of several limits on the angles' deviation."
        question="What does each limit on the estimates' error cost?"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints rules">
      <parameter id="limits" type="words" label="RAD"
          description="The limits, such as 0.005 or 0.5deg; the default is four usual ones and the study's own."/>
    </analysis>
    <analysis id="rollout" priority="133" class="org.phasorplan.analysis.standard.PlanStages" punctual="true" solvers="default" gap="true"
        placement="installed" presets="analysis rollout with stages = 5, 5, 5; analysis rollout with curve"
        description="Finds what to buy in each stage, so that each stage's budget observes the most."
        question="What should the money buy first, so that the most is observed soonest?"
        examples="case118.m --stages 8,8,8"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints wanted worth rules">
      <parameter id="stages" type="words" label="B1,B2" excludes="curve"
          description="Each stage's budget. What a stage leaves carries forward."/>
      <parameter id="complete" type="flag" excludes="curve"
          description="Meet the whole study in the last stage."/>
      <parameter id="stage" type="count" label="N" excludes="curve"
          description="Draw and hand on the plan up to this stage; the default is the last."/>
      <parameter id="curve" type="flag"
          description="In place of stages, give the greatest weight for each budget."/>
      <parameter id="weights" type="table" label="FILE|load"
          description="Weigh the buses by a table with the columns bus and weight, or by their load in MW.">
        <column name="bus" type="bus" unique="true"/>
        <column name="weight" type="amount" headings="(bus)?(weights?|importance)"/>
      </parameter>
      <parameter id="weight" type="words" label="BUS=W"
          description="The weights of single buses. Any other weighs 1, or what --weights says."/>
    </analysis>
    <analysis id="attack" priority="130" class="org.phasorplan.analysis.standard.FindAttacks" punctual="true" solvers="default" gap="true"
        placement="cheapest" presets="attack as-placed budget 10%, 20%, 30%"
        description="Finds the PMUs whose joint loss leaves most buses unobserved."
        question="Which PMUs, if lost together, leave the most buses unobserved?"
        examples="case118.m --budget 3"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints wanted worth rules baseline change-cost">
      <parameter id="budget" type="words" label="K|P%"
          description="How many PMUs are attacked, or several such; the default is 10% to 50%."/>
    </analysis>
    <analysis id="harden" priority="120" class="org.phasorplan.analysis.standard.Harden" punctual="true" solvers="default" gap="true"
        placement="cheapest" presets="harden as-placed"
        description="Adds the cheapest PMUs that keep the critical buses observed after any one loss."
        question="Which further PMUs protect the buses that the worst attacks aim at?"
        examples="case118.m --critical 49,69"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints rules">
      <parameter id="budget" type="words" label="K|P%"
          description="How many PMUs are attacked, or several such; the default is 10% to 50%."/>
      <parameter id="critical" type="buses" label="LIST"
          description="The critical buses, in place of those around the most attacked PMUs."/>
      <parameter id="rounds" type="count" label="N"
          description="Attack and harden this many times; the default is 1."/>
    </analysis>
    <analysis id="compare" priority="110" class="org.phasorplan.analysis.standard.Compare" punctual="true" solvers="all" presets="compare; compare seeds 30"
        description="Runs every solver that fits the study, each within the time limit or 10 s."
        question="How do the placement methods fare on this study?"
        supports="propagation topological dc dc-unit ac installed require forbid costs pmu-loss line-outage max-sori
            observe secure channels devices current-cost per-bus measure no-current installed-devices substations site-cost site-costs
            site-loss measurement-loss outages also max-deviation
            max-magnitude-deviation sigma transformer-error impedance-error pseudo-loads
            upgrades at-least at-most constraints wanted worth rules baseline change-cost">
      <parameter id="seeds" type="count" label="N"
          description="Run each solver with N seeds, and give the best, the mean and the spread of its costs."/>
    </analysis>
  </extension>
</plugin>
