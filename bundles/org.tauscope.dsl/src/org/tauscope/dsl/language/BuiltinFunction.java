package org.tauscope.dsl.language;

import java.util.List;
import java.util.Locale;

/** The functions that every spec knows. */
public enum BuiltinFunction {
  SIN("x", "The sine of x, in radians."),
  COS("x", "The cosine of x, in radians."),
  TAN("x", "The tangent of x, in radians."),
  ASIN("x", "The inverse sine, in radians.", "arcsin"),
  ACOS("x", "The inverse cosine, in radians.", "arccos"),
  ATAN("x", "The inverse tangent, in radians.", "arctan"),
  ATAN2("y x", "The angle of the point (x, y), from -pi to pi.", "arctan2"),
  SINH("x", "The hyperbolic sine."),
  COSH("x", "The hyperbolic cosine."),
  TANH("x", "The hyperbolic tangent."),
  EXP("x", "The exponential function."),
  LOG("x", "The natural logarithm.", "ln"),
  LOG10("x", "The logarithm to the base 10."),
  SQRT("x", "The square root."),
  ABS("x", "The absolute value of a real or complex number."),
  SIGN("x", "-1, 0 or 1, by the sign of x.", "sgn"),
  FLOOR("x", "The greatest whole number that is not above x."),
  CEIL("x", "The least whole number that is not below x."),
  MOD("x m", "The remainder x - m * floor(x / m)."),
  MIN("a b ...", "The least of its arguments.", "minimum"),
  MAX("a b ...", "The greatest of its arguments.", "maximum"),
  TRANSPOSE("m", "The transpose of a matrix."),
  IDENTITY("n", "The n×n identity matrix.", "eye"),
  DIAGONAL(
      "a ...", "The square matrix with these numbers, or this vector, on its diagonal.", "diag"),
  ROTATION("phi", "The matrix [cos(phi), -sin(phi); sin(phi), cos(phi)]."),
  ZEROS("rows ...", "A matrix of zeros: zeros(n) is n×n, and zeros(r, c) is r×c."),
  ONES("rows ...", "A matrix of ones: ones(n) is n×n, and ones(r, c) is r×c."),
  MATRIX("m", "The matrix itself, as NumPy's array(m) is written.", "array"),
  IF("condition a b", "a where the condition holds, else b. Only the chosen one counts.", "ifelse"),
  HEAVISIDE("x", "1 from x = 0 upward, else 0.", "heav"),
  CONJ("z", "The complex conjugate.", "conjugate"),
  REAL("z", "The real part.", "Re"),
  IMAG("z", "The imaginary part.", "Im"),
  ARG("z", "The angle of a complex number, from -pi to pi.", "angle"),
  TRANSFER(
      "G signal",
      "The signal after a block with the transfer function G, which is built from s, exp(-delay * s) and arithmetic.");

  private static final String MORE = " ...";

  private final String parameters;
  private final String description;
  private final String alias;

  BuiltinFunction(String parameters, String description) {
    this(parameters, description, "");
  }

  BuiltinFunction(String parameters, String description, String alias) {
    this.parameters = parameters;
    this.description = description;
    this.alias = alias;
  }

  /** Returns its name in a spec. */
  public String word() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** Returns the names of the arguments that it needs. */
  public List<String> parameters() {
    return List.of(parameters.replace(MORE, "").split(" ", -1));
  }

  /** Returns whether further arguments may follow those. */
  public boolean takesMore() {
    return parameters.endsWith(MORE);
  }

  /** Returns how it is called, such as {@code min(a, b, ...)}. */
  public String signature() {
    return word() + "(" + parameters.replace(" ", ", ") + ")";
  }

  /** Returns a sentence for hovers. */
  public String description() {
    return description;
  }

  /** Returns whether a plug-in's kernel may take its name, as release 0.1.0 allows. */
  boolean yieldsToKernel() {
    return compareTo(MATRIX) > 0;
  }

  /** Returns its name in MATLAB or NumPy, or nothing if that is the same. */
  String alias() {
    return alias;
  }
}
