<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension-point id="presenters" name="Reports of outcomes" schema="schema/presenters.exsd"/>
  <extension point="org.phasorplan.report.presenters">
    <presenter outcome="org.phasorplan.core.analysis.Findings" class="org.phasorplan.report.FindingsReport$Presenting"/>
    <presenter outcome="org.phasorplan.core.analysis.Placed" class="org.phasorplan.report.PlaceReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.Checked" class="org.phasorplan.report.CheckReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.OptimaSelection" class="org.phasorplan.report.OptimaReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.Spares" class="org.phasorplan.report.SpareReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.rollout.RolledOut" class="org.phasorplan.report.RolloutReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.why.Reasons" class="org.phasorplan.report.WhyReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.Attacked" class="org.phasorplan.report.AttackReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.Hardened" class="org.phasorplan.report.HardenReport$Presenting"/>
    <presenter outcome="org.phasorplan.analysis.Comparison" class="org.phasorplan.report.CompareReport$Presenting"/>
  </extension>
</plugin>
