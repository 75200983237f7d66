package org.tauscope.analyses;

import java.util.List;
import org.tauscope.core.Cancellation;
import org.tauscope.core.study.Binding;
import org.tauscope.core.study.LoopFamily;
import org.tauscope.core.study.Model;
import org.tauscope.core.study.SystemFamily;
import org.tauscope.core.system.Dynamics;

/** A model with the parameters of another, whose loops no {@code LinearSystem} describes. */
record LoopModel(Model names, LoopFamily loops) implements Model {
  @Override
  public List<String> states() {
    return names.states();
  }

  @Override
  public List<Binding> parameters() {
    return names.parameters();
  }

  @Override
  public Model with(String parameter, double value) {
    return new LoopModel(names.with(parameter, value), loops);
  }

  @Override
  public LoopFamily loops(List<String> parameters, Cancellation cancellation) {
    return loops;
  }

  @Override
  public SystemFamily family(List<String> parameters) {
    throw new AssertionError("an analysis must ask for loops");
  }

  @Override
  public Dynamics dynamics() {
    return names.dynamics();
  }
}
