<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.kernels">
    <kernel name="duty" class="org.example.duty.DutyKernel"
        formula="mean + amplitude for a share of each period, then mean - amplitude"
        description="A square wave with a duty cycle.">
      <parameter name="mean" description="The middle of the two delays." example="1"/>
      <parameter name="amplitude" description="Half their difference." example="0.5"/>
      <parameter name="share" description="The share of time at mean + amplitude." example="0.25"/>
      <parameter name="frequency" description="The angular frequency." default="inf"/>
    </kernel>
  </extension>

  <extension point="org.tauscope.core.solvers">
    <solver name="lambert" class="org.example.duty.LambertSolver"
        description="The roots of x' = a x + b x(t - tau), from the branches of Lambert's W."/>
  </extension>

  <extension point="org.tauscope.core.analyses">
    <analysis name="damping" class="org.example.duty.DampingAnalysis" label="Damping Map"
        description="The damping ratio of the leading root over two parameters."
        minSweeps="2" defaultPoints="150" link="grid"/>
  </extension>

  <extension point="org.eclipse.ui.views">
    <view id="org.example.duty.damping" name="Damping" class="org.example.duty.DampingView"/>
  </extension>
  <extension point="org.tauscope.ui.resultViews">
    <resultView view="org.example.duty.damping" analysis="roots"/>
  </extension>
</plugin>
