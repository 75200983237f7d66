<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.analyses">
    <analysis name="simulate" link="point" class="org.tauscope.simulation.internal.SimulateAnalysis"
        label="Time Response" sweptLabels="Orbit Diagram, Behaviour Map"
        minSweeps="0" maxSweeps="2" defaultPoints="100"
        description="Integrates the true, nonlinear system in time and says what it does in the long run, at one point or over one or two sweeps.">
      <setting name="until" type="positive"
          description="The time at which the simulation ends. By default, long enough to show the decay or growth."/>
      <setting name="step" type="positive"
          description="The time between rows of the output; it has no effect on accuracy. By default, until / 2000."/>
      <setting name="history" type="history"
          description="The state before time 0, which may depend on t. By default, initial, or else a small step off the equilibrium."/>
      <setting name="initial" type="history"
          description="The state at time 0. By default, history."/>
      <setting name="start" type="number"
          description="The time at which the control is switched on. By default, 0."/>
      <setting name="tolerance" type="positive" maximum="0.01"
          description="The relative error allowed in one step, from 1e-13 to 0.01. By default 1e-9, or looser where memory makes that too costly."/>
    </analysis>
    <analysis name="step" label="Step Response" class="org.tauscope.simulation.internal.StepAnalysis"
        description="The answer of the linearised system to a unit step of an input at t = 0, with its overshoot and settling time.">
      <setting name="input" type="input" description="The input that steps. By default, the only one."/>
      <setting name="output" type="output" description="The state or named term that is observed. By default, the only one."/>
      <setting name="until" type="positive"
          description="The time at which the response ends. By default, long enough to show the decay or growth."/>
      <setting name="step" type="positive"
          description="The time between rows of the output; it has no effect on accuracy. By default, until / 2000."/>
    </analysis>
    <analysis name="lyapunov" link="point"
        class="org.tauscope.simulation.internal.lyapunov.LyapunovAnalysis"
        label="Lyapunov Exponents" sweptLabels="Lyapunov Curves, Lyapunov Map"
        minSweeps="0" maxSweeps="2" defaultPoints="30"
        description="Estimates the largest Lyapunov exponents of the true system with their errors, and tells rest, cycles and chaos apart, at one point or over one or two sweeps.">
      <setting name="count" type="count" maximum="50"
          description="How many exponents to give, from the largest down. By default, 3."/>
      <setting name="history" type="history"
          description="The state before time 0, which may depend on t. By default, a small step off the equilibrium."/>
      <setting name="until" type="positive"
          description="The length of the run. By default, it is doubled until the errors are small."/>
    </analysis>
  </extension>
</plugin>
