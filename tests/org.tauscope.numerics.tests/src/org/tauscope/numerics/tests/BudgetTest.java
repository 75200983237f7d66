package org.tauscope.numerics.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.tauscope.numerics.Budget;

class BudgetTest {
  @Test
  void endsWorkPastItsLimitUntilItIsRenewed() {
    Budget budget = new Budget(100, () -> {});
    budget.spend(60);
    assertThrows(Budget.ExhaustedException.class, () -> budget.expect(41));
    assertThrows(Budget.ExhaustedException.class, () -> budget.spend(41));
    budget.renew();
    budget.spend(99);
    assertEquals(99, budget.spent());
    assertEquals(3, budget.charges());
  }

  @Test
  void pollsForCancellation() {
    Budget budget =
        new Budget(
            100,
            () -> {
              throw new CancellationException();
            });
    assertThrows(CancellationException.class, () -> budget.spend(1));
  }
}
