package org.tauscope.floquet.internal;

/**
 * Products of a small matrix, stored by rows, with a part of one array, added to a part of another.
 * The number of rows is even: taking several rows at once saves most loads.
 */
final class BlockProducts {
  private BlockProducts() {}

  static void add(
      double[] matrix, int rows, int columns, double[] vector, int from, double[] sum, int to) {
    int i = 0;
    for (int row = 0; i + 4 <= rows; i += 4, row += 4 * columns) {
      double first = 0;
      double second = 0;
      double third = 0;
      double fourth = 0;
      for (int j = 0; j < columns; j++) {
        double value = vector[from + j];
        first += matrix[row + j] * value;
        second += matrix[row + columns + j] * value;
        third += matrix[row + 2 * columns + j] * value;
        fourth += matrix[row + 3 * columns + j] * value;
      }
      sum[to + i] += first;
      sum[to + i + 1] += second;
      sum[to + i + 2] += third;
      sum[to + i + 3] += fourth;
    }
    if (i < rows) {
      double first = 0;
      double second = 0;
      for (int j = 0, row = i * columns; j < columns; j++) {
        first += matrix[row + j] * vector[from + j];
        second += matrix[row + columns + j] * vector[from + j];
      }
      sum[to + i] += first;
      sum[to + i + 1] += second;
    }
  }

  /** Does {@link #add} for two consecutive parts at once, reading the matrix only once. */
  static void addTwo(
      double[] matrix, int rows, int columns, double[] vector, int from, double[] sum, int to) {
    int i = 0;
    for (int row = 0; i + 4 <= rows; i += 4, row += 4 * columns) {
      double a0 = 0;
      double a1 = 0;
      double a2 = 0;
      double a3 = 0;
      double b0 = 0;
      double b1 = 0;
      double b2 = 0;
      double b3 = 0;
      for (int j = 0; j < columns; j++) {
        double a = vector[from + j];
        double b = vector[from + columns + j];
        a0 += matrix[row + j] * a;
        b0 += matrix[row + j] * b;
        a1 += matrix[row + columns + j] * a;
        b1 += matrix[row + columns + j] * b;
        a2 += matrix[row + 2 * columns + j] * a;
        b2 += matrix[row + 2 * columns + j] * b;
        a3 += matrix[row + 3 * columns + j] * a;
        b3 += matrix[row + 3 * columns + j] * b;
      }
      sum[to + i] += a0;
      sum[to + i + 1] += a1;
      sum[to + i + 2] += a2;
      sum[to + i + 3] += a3;
      sum[to + rows + i] += b0;
      sum[to + rows + i + 1] += b1;
      sum[to + rows + i + 2] += b2;
      sum[to + rows + i + 3] += b3;
    }
    if (i < rows) {
      int row = i * columns;
      double upperOfFirst = 0;
      double lowerOfFirst = 0;
      double upperOfSecond = 0;
      double lowerOfSecond = 0;
      for (int j = 0; j < columns; j++) {
        double first = vector[from + j];
        double second = vector[from + columns + j];
        upperOfFirst += matrix[row + j] * first;
        upperOfSecond += matrix[row + j] * second;
        lowerOfFirst += matrix[row + columns + j] * first;
        lowerOfSecond += matrix[row + columns + j] * second;
      }
      sum[to + i] += upperOfFirst;
      sum[to + i + 1] += lowerOfFirst;
      sum[to + rows + i] += upperOfSecond;
      sum[to + rows + i + 1] += lowerOfSecond;
    }
  }

  /** Does {@link #add} with the transpose of the matrix. */
  static void addTransposed(
      double[] matrix, int rows, int columns, double[] vector, int from, double[] sum, int to) {
    int i = 0;
    for (int row = 0; i + 4 <= rows; i += 4, row += 4 * columns) {
      double first = vector[from + i];
      double second = vector[from + i + 1];
      double third = vector[from + i + 2];
      double fourth = vector[from + i + 3];
      for (int j = 0; j < columns; j++) {
        sum[to + j] +=
            (matrix[row + j] * first + matrix[row + columns + j] * second)
                + (matrix[row + 2 * columns + j] * third + matrix[row + 3 * columns + j] * fourth);
      }
    }
    for (int j = 0, row = i * columns; i < rows && j < columns; j++) {
      sum[to + j] +=
          matrix[row + j] * vector[from + i] + matrix[row + columns + j] * vector[from + i + 1];
    }
  }

  /** Returns the length of a part of an array, also where its squares would underflow. */
  static double length(double[] vector, int from, int to) {
    double square = 0;
    double sum = 0;
    for (int i = from; i < to; i++) {
      square += vector[i] * vector[i];
      sum += Math.abs(vector[i]);
    }
    return square > 1e-280 && square < 1e280 ? Math.sqrt(square) : sum;
  }
}
