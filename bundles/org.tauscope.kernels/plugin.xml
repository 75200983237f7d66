<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.tauscope.core.kernels">
    <kernel name="fixed" class="org.tauscope.kernels.internal.FixedKernel"
        formula="τ(t) = delay"
        description="A constant delay. A bare number means the same.">
      <parameter name="delay" description="The delay." example="1"/>
    </kernel>
    <kernel name="sawtooth" class="org.tauscope.kernels.internal.SawtoothKernel"
        formula="τ(t) = mean + amplitude · (2 · (frequency · t / 2π mod 1) − 1)"
        description="A delay that rises steadily and drops back. Its limit is uniform, with χ(s) = sinh(sε) / (sε) for the amplitude ε.">
      <parameter name="mean" description="The nominal delay." example="1"/>
      <parameter name="amplitude" description="How far the delay swings to each side of its mean." example="0.5"/>
      <parameter name="frequency" description="The angular frequency of the modulation; inf is the high-frequency limit." default="inf" example="10"/>
    </kernel>
    <kernel name="triangle" class="org.tauscope.kernels.internal.TriangleKernel"
        formula="τ(t) = mean + amplitude · (2/π) · asin(sin(frequency · t))"
        description="A delay that rises and falls steadily, in phase with the sine. Its limit is that of the sawtooth.">
      <parameter name="mean" description="The nominal delay." example="1"/>
      <parameter name="amplitude" description="How far the delay swings to each side of its mean." example="0.5"/>
      <parameter name="frequency" description="The angular frequency of the modulation; inf is the high-frequency limit." default="inf" example="10"/>
    </kernel>
    <kernel name="sine" class="org.tauscope.kernels.internal.SineKernel"
        formula="τ(t) = mean + amplitude · sin(frequency · t)"
        description="A delay that swings harmonically. Its limit has χ(s) = I₀(sε) for the amplitude ε.">
      <parameter name="mean" description="The nominal delay." example="1"/>
      <parameter name="amplitude" description="How far the delay swings to each side of its mean." example="0.5"/>
      <parameter name="frequency" description="The angular frequency of the modulation; inf is the high-frequency limit." default="inf" example="10"/>
    </kernel>
    <kernel name="square" class="org.tauscope.kernels.internal.SquareKernel"
        formula="τ(t) = mean + amplitude · sign(sin(frequency · t))"
        description="A delay that switches between two values. Its limit has χ(s) = cosh(sε) for the amplitude ε.">
      <parameter name="mean" description="The nominal delay." example="1"/>
      <parameter name="amplitude" description="How far the delay swings to each side of its mean." example="0.5"/>
      <parameter name="frequency" description="The angular frequency of the modulation; inf is the high-frequency limit." default="inf" example="10"/>
    </kernel>
    <kernel name="uniform" class="org.tauscope.kernels.internal.UniformKernel"
        formula="ρ(θ) = 1 / (high − low) for low ≤ θ ≤ high"
        description="A delay spread evenly over an interval: a sliding average.">
      <parameter name="low" description="The shortest delay." example="0.5"/>
      <parameter name="high" description="The longest delay." example="1.5"/>
    </kernel>
    <kernel name="gamma" class="org.tauscope.kernels.internal.GammaKernel"
        formula="ρ(θ) ∝ θ^(shape − 1) · exp(−shape · θ / mean)"
        description="A gamma-distributed delay. Shape 1 is exponential memory; a large shape comes close to a fixed delay.">
      <parameter name="mean" description="The mean delay." example="1"/>
      <parameter name="shape" description="Any positive number; the variance is mean² / shape." example="3"/>
    </kernel>
  </extension>
</plugin>
