package org.tauscope.core.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.tauscope.core.system.Matrix;

class SparseMatrixProperties {
  private static Matrix random(Random random, int rows, int columns) {
    int count = random.nextInt(120);
    return Matrix.sparse(
        rows,
        columns,
        random.ints(count, 0, rows).toArray(),
        random.ints(count, 0, columns).toArray(),
        random.doubles(count, 1, 2).map(Math::rint).toArray());
  }

  private static Matrix dense(Matrix matrix) {
    return Matrix.ofRows(matrix.toRows());
  }

  @Property(tries = 100, seed = "1")
  void storageShowsInNoResult(@ForAll long seed) {
    Random random = new Random(seed);
    Matrix a = random(random, 40, 50);
    Matrix b = random(random, 40, 50);
    assertEquals(dense(a), a);
    assertEquals(dense(a).hashCode(), a.hashCode());
    assertEquals(dense(a).equals(dense(b)), a.equals(b));
    assertEquals(dense(a).plus(dense(b)), a.plus(b.times(2)).plus(dense(b).times(-1)));
    assertEquals(dense(a).times(dense(b).transpose()), a.times(b.transpose()));
    assertEquals(a.get(7, 11), a.block(5, 10, 30, 40).get(2, 1));
  }

  @Test
  void aLargeMatrixCostsOnlyItsEntries() {
    Matrix identity = Matrix.identity(200_000);
    assertTrue(identity.times(identity.transpose()).isIdentity());
    assertFalse(identity.plus(identity).isIdentity());
  }
}
