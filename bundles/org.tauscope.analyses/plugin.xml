<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.analyses">
    <analysis name="roots" link="point" label="Rightmost Roots"
        class="org.tauscope.analyses.internal.roots.RootsAnalysis"
        description="The rightmost roots or Floquet exponents, with the verdict.">
      <setting name="count" type="count" maximum="1000"
          description="How many roots at least, conjugates and multiplicity counted. Default 10."/>
    </analysis>
    <analysis name="map" link="grid" label="Stability Map"
        class="org.tauscope.analyses.internal.map.MapAnalysis"
        description="The leading root over one or two parameters, and the edge of the stable domain."
        minSweeps="1" maxSweeps="2" defaultPoints="200">
      <setting name="boundary" type="number" preview="0"
          description="0 leaves out the edge of the stable domain. Default 1."/>
      <setting name="measure" type="measure" description="peak for the greatest gain over all frequencies, or rms for the response to white noise. It is drawn in place of the decay rate."/>
      <setting name="input" type="input" description="The input of the measure. By default, the only one."/>
      <setting name="output" type="output" description="The state or named term that the measure observes. By default, the only one."/>
    </analysis>
    <analysis name="locus" label="Root Locus"
        class="org.tauscope.analyses.internal.locus.LocusAnalysis"
        description="The paths of the rightmost roots as one parameter changes."
        minSweeps="1" maxSweeps="1" defaultPoints="200">
      <setting name="count" type="count" maximum="100"
          description="How many roots at least, at each value. Default 6."/>
    </analysis>
    <analysis name="intervals" label="Stable Intervals"
        class="org.tauscope.analyses.internal.intervals.IntervalsAnalysis"
        description="Every interval of one parameter in which the system is stable: the least gain, or the margin of a delay."
        minSweeps="1" maxSweeps="1" defaultPoints="0"/>
    <analysis name="optimize" label="Fastest Decay"
        class="org.tauscope.analyses.internal.optimum.OptimumAnalysis"
        description="The fastest decay within bounds on up to 8 parameters, and how far each may drift from there."
        minVaried="1" maxVaried="8">
      <setting name="measure" type="measure" description="peak for the greatest gain over all frequencies, or rms for the response to white noise. It is minimised in place of the decay rate."/>
      <setting name="input" type="input" description="The input of the measure. By default, the only one."/>
      <setting name="output" type="output" description="The state or named term that the measure observes. By default, the only one."/>
    </analysis>
    <analysis name="response" label="Frequency Response"
        class="org.tauscope.analyses.internal.frequency.ResponseAnalysis"
        description="Bode and Nyquist plots from an input to an output of the linearised system, with the greatest gain over all frequencies and the response to white noise.">
      <setting name="input" type="input" description="The input. By default, the only one."/>
      <setting name="output" type="output" description="The state or named term that is observed. By default, the only one."/>
      <setting name="low" type="positive" description="The lowest angular frequency that is drawn. By default, below the slowest mode."/>
      <setting name="high" type="positive" description="The highest angular frequency that is drawn. By default, above the fastest mode."/>
    </analysis>
    <analysis name="margins" label="Stability Margins"
        class="org.tauscope.analyses.internal.frequency.MarginsAnalysis"
        description="By what factor the gain may change, and how much phase or delay may be added, at one place of a stable loop.">
      <setting name="at" type="cut" description="The named term or the line at which the loop is cut. By default, the only line."/>
      <setting name="low" type="positive" description="The lowest angular frequency that is drawn. By default, below the slowest mode."/>
      <setting name="high" type="positive" description="The highest angular frequency that is drawn. By default, above the fastest mode."/>
    </analysis>
    <analysis name="orbit" link="point" label="Periodic Orbit"
        class="org.tauscope.analyses.internal.orbit.OrbitAnalysis"
        description="A periodic orbit, stable or not, with its multipliers and the control force on it.">
      <setting name="count" type="count" maximum="200"
          description="How many multipliers at least, conjugates and multiplicity counted. Default 6."/>
    </analysis>
    <analysis name="branch" label="Bifurcation Diagram"
        class="org.tauscope.analyses.internal.branch.BranchAnalysis"
        description="Equilibria and orbits along one parameter, round folds, with their stability and bifurcations."
        minVaried="1" maxVaried="1">
      <setting name="orbits" type="number"
          description="0 follows equilibria alone, 1 also the orbits born at Hopf points, 2 also the doubled ones. Default 1."/>
    </analysis>
    <analysis name="kernel" link="point" label="Delay Kernel"
        class="org.tauscope.analyses.internal.kernel.KernelAnalysis"
        description="Each delay in time, its distribution, and how much of an oscillation it averages out."/>
  </extension>
</plugin>
