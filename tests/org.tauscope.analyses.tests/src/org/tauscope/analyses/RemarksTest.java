package org.tauscope.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tauscope.core.result.Remark;
import org.tauscope.core.result.Remarks;
import org.tauscope.core.solver.Reason;
import org.tauscope.core.solver.Spectrum;
import org.tauscope.core.solver.Status;

class RemarksTest {
  @Test
  void groupsByTheCodeAndWithinAGeneralOneByTheCause() {
    Remarks remarks = new Remarks();
    remarks.add(1, Spectrum.failed(Reason.WORK_LIMIT, "too many roots"));
    remarks.add(0, Spectrum.failed(Reason.WORK_LIMIT, "too long a delay"));
    remarks.add(2, Spectrum.failed(Reason.COUNT_MISMATCH, "too many roots"));
    remarks.add(3, Spectrum.invalid("the delay -1e-7 is negative"));
    remarks.add(4, Spectrum.invalid("the delay -2.5 is negative"));
    remarks.add(5, Spectrum.invalid("the equilibrium is lost"));
    assertEquals(
        List.of(
            new Remark(Status.FAILED, "too long a delay", 2, List.of(0.0)),
            new Remark(Status.FAILED, "too many roots", 1, List.of(2.0)),
            new Remark(Status.INVALID, "the delay -1e-7 is negative", 2, List.of(3.0)),
            new Remark(Status.INVALID, "the equilibrium is lost", 1, List.of(5.0))),
        remarks.list(index -> List.of((double) index)));
  }
}
