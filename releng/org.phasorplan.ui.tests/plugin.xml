<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.phasorplan.core.solvers">
    <solver id="stubborn" class="org.phasorplan.ui.tests.StubbornSolver" description="Reports a placement, and never returns."/>
    <solver id="absent" class="org.phasorplan.ui.tests.NoSuchClass" description="Cannot be loaded."/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.phasorplan.ui.tests.following" name="Following" class="org.phasorplan.ui.tests.FollowingView"/>
  </extension>
</plugin>
