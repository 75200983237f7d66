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
    for (int i = 0, row = 0; i < rows; i += 2, row += 2 * columns) {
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

  /** Returns the transpose, stored by rows. */
  static double[] transposed(double[] matrix, int rows) {
    int columns = matrix.length / rows;
    double[] turned = new double[matrix.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        turned[j * rows + i] = matrix[i * columns + j];
      }
    }
    return turned;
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
