package org.tauscope.numerics.linear;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.tauscope.numerics.Budget;

class BlockLuTest {
  @Property(tries = 60, seed = "14")
  void solvesCyclicBandsWithFarBlocksTwiceOver(
      @ForAll @IntRange(min = 1, max = 90) int size,
      @ForAll @IntRange(min = 1, max = 6) int band,
      @ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    BlockLu lu = new BlockLu(size);
    for (int round = 0; round < 2; round++) {
      lu.clear();
      double[][] matrix = new double[size][size];
      int far = random.nextInt(size);
      for (int k = 0; k < 2 * band * size; k++) {
        int row = k % size;
        int column = (row + 1 + k / size / 2 + (k / size % 2) * far) % size;
        double value = random.nextDouble() - 0.5;
        matrix[row][column] += value;
        lu.add(row, column, value);
      }
      double[] right = Vectors.random(size, random);
      assertTrue(lu.factor(new Budget(1e9, () -> {})));
      double[] x = lu.solve(right);
      for (int row = 0; row < size; row++) {
        assertEquals(
            right[row], Vectors.dot(matrix[row], x), 1e-13 * (1 + Math.sqrt(Vectors.dot(x, x))));
      }
    }
  }

  @Test
  void refusesAMatrixWithAnEmptyColumn() {
    BlockLu lu = new BlockLu(2);
    lu.add(0, 0, 1);
    lu.add(1, 0, 2);
    assertFalse(lu.factor(new Budget(1e9, () -> {})));
  }
}
