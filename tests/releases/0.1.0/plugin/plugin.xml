<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.tauscope.core.kernels">
    <kernel name="ramp" class="org.example.released.RampKernel">
      <parameter name="width" example="1"/>
    </kernel>
  </extension>
  <extension point="org.tauscope.core.solvers">
    <solver name="undelayed" class="org.example.released.UndelayedSolver"/>
  </extension>
  <extension point="org.tauscope.core.analyses">
    <analysis name="hayes" class="org.example.released.HayesAnalysis"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.example.released.rate" name="Rate" class="org.example.released.RateView"/>
  </extension>
  <extension point="org.tauscope.ui.resultViews">
    <resultView view="org.example.released.rate" analysis="roots"/>
  </extension>
</plugin>
