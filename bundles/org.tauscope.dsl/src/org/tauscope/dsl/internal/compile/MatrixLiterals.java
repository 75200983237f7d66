package org.tauscope.dsl.internal.compile;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.eclipse.emf.ecore.EObject;
import org.jspecify.annotations.Nullable;
import org.tauscope.core.program.Part;
import org.tauscope.core.system.Matrix;
import org.tauscope.dsl.IssueCode;
import org.tauscope.dsl.Limits;
import org.tauscope.dsl.internal.report.Place;
import org.tauscope.dsl.internal.report.Words;
import org.tauscope.model.Expression;
import org.tauscope.model.MatrixLiteral;
import org.tauscope.model.NumberLiteral;
import org.tauscope.model.Operator;
import org.tauscope.model.Row;
import org.tauscope.model.Signed;

/** Compiles a matrix in brackets: of numbers, of rows in brackets, or of blocks. */
final class MatrixLiterals {
  private final Compilation compilation;

  MatrixLiterals(Compilation compilation) {
    this.compilation = compilation;
  }

  Term compile(MatrixLiteral literal) {
    List<Row> rows = rows(literal);
    Matrix constant =
        compilation.context.constants.computeIfAbsent(literal, key -> constant(literal, rows));
    if (constant != null) {
      return new Term.Mat(
          compilation.matrices.constant(constant), constant.rows(), constant.columns());
    }
    List<Term> entries = new ArrayList<>();
    rows.forEach(row -> row.getEntries().forEach(entry -> entries.add(compilation.term(entry))));
    if (entries.stream().allMatch(Term::isScalar)) {
      columns(literal, rows);
      return ofScalars(rows.size(), entries, literal);
    }
    return byParts(entries, literal, parts -> blocks(literal, rows, parts.iterator()));
  }

  /** Returns the matrix of some real or complex numbers, row after row. */
  Term ofScalars(int rows, List<Term> entries, EObject at) {
    int columns = entries.size() / rows;
    return byParts(
        entries,
        at,
        parts -> {
          int[] slots = parts.stream().mapToInt(entry -> ((Term.Num) entry).slot()).toArray();
          return compilation.sized(compilation.matrices.of(rows, columns, slots), rows, columns);
        });
  }

  /** Builds the real part of a matrix, and the imaginary one if an entry has any. */
  private Term byParts(List<Term> entries, EObject at, Function<List<Term>, Term.Mat> build) {
    Term.Mat re = build.apply(entries.stream().map(ComplexMatrices::re).toList());
    if (entries.stream().noneMatch(Term::isComplex)) {
      return re;
    }
    ComplexMatrices complex = new ComplexMatrices(compilation, at);
    return new Term.ComplexMat(re, build.apply(entries.stream().map(complex::im).toList()));
  }

  /** Returns the rows of both [a, b; c, d] and [[a, b], [c, d]]. */
  private static List<Row> rows(MatrixLiteral literal) {
    List<Row> inner = new ArrayList<>();
    for (Expression entry : literal.getRows().get(0).getEntries()) {
      if (literal.getRows().size() > 1
          || !(entry instanceof MatrixLiteral row)
          || row.getRows().size() > 1) {
        return literal.getRows();
      }
      inner.add(row.getRows().get(0));
    }
    return inner;
  }

  /** Returns the matrix if all its entries are plain numbers, which then need no slots. */
  private @Nullable Matrix constant(MatrixLiteral literal, List<Row> rows) {
    DoubleStream.Builder entries = DoubleStream.builder();
    for (Row row : rows) {
      for (Expression entry : row.getEntries()) {
        boolean minus = entry instanceof Signed signed && signed.getOperator() == Operator.MINUS;
        Expression bare = entry instanceof Signed signed ? signed.getOperand() : entry;
        if (!(bare instanceof NumberLiteral number) || Double.isInfinite(number.getValue())) {
          return null;
        }
        entries.add(minus ? 0 - number.getValue() : number.getValue());
      }
    }
    return Matrix.of(rows.size(), columns(literal, rows), entries.build().toArray());
  }

  private int columns(MatrixLiteral literal, List<Row> rows) {
    int columns = rows.get(0).getEntries().size();
    for (int i = 1; i < rows.size(); i++) {
      requireWidth(rows, i, rows.get(i).getEntries().size(), columns);
    }
    requireLimit(literal, rows.size(), columns);
    return columns;
  }

  private Term.Mat blocks(MatrixLiteral literal, List<Row> rows, Iterator<Term> entries) {
    List<Part<Matrix>> blocks = new ArrayList<>();
    int height = 0;
    int columns = 0;
    for (int i = 0; i < rows.size(); i++) {
      int width = 0;
      int rowHeight = 0;
      for (Expression entry : rows.get(i).getEntries()) {
        Term.Mat block = compilation.asMatrix(entries.next(), entry, "an entry that is no number");
        rowHeight = width == 0 ? block.rows() : rowHeight;
        if (block.rows() != rowHeight) {
          String demand = "beside its neighbour, a block needs " + Words.count(rowHeight, "row");
          throw compilation.mismatch(entry, demand, block);
        }
        width += block.columns();
        blocks.add(block.part());
      }
      columns = i == 0 ? width : columns;
      requireWidth(rows, i, width, columns);
      height += rowHeight;
    }
    requireLimit(literal, height, columns);
    return compilation.sized(compilation.matrices.blocks(height, columns, blocks), height, columns);
  }

  private void requireWidth(List<Row> rows, int index, int width, int columns) {
    if (width != columns) {
      throw compilation.refuse(
          IssueCode.MISMATCH,
          rows.get(index),
          "row %s has %s, but row 1 has %s; all rows must be equally long"
              .formatted(index + 1, Words.count(width, "entry"), columns));
    }
  }

  private void requireLimit(MatrixLiteral literal, int rows, int columns) {
    if (Math.max(rows, columns) > Limits.STATES) {
      throw compilation.context.refuse(
          IssueCode.LIMIT,
          Place.ofHead(literal),
          "this matrix is %s×%s; the limit is %s rows or columns"
              .formatted(rows, columns, Limits.STATES));
    }
  }
}
