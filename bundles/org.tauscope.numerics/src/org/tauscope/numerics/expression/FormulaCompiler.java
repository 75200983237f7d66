package org.tauscope.numerics.expression;

import java.lang.invoke.MethodHandles;
import java.util.EnumSet;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Turns operations on registers into a hidden class, by ASM. Its results are those of {@link
 * Op#apply}, bit for bit, and the class is unloaded once it is no longer used.
 */
final class FormulaCompiler {
  /** Keeps each method below the 8000 bytes beyond which HotSpot leaves it interpreted. */
  private static final int OPERATIONS_PER_METHOD = 250;

  private static final String NAME = Type.getInternalName(FormulaCompiler.class) + "Output";
  private static final String OBJECT = Type.getInternalName(Object.class);
  private static final String OP = Type.getInternalName(Op.class);
  private static final String PART = "([D)V";

  private static final Map<Op, Integer> INSTRUCTIONS =
      Map.of(
          Op.ADD,
          Opcodes.DADD,
          Op.SUBTRACT,
          Opcodes.DSUB,
          Op.MULTIPLY,
          Opcodes.DMUL,
          Op.DIVIDE,
          Opcodes.DDIV);

  /** These are the methods of {@link Math} that bear their names. */
  private static final Set<Op> IN_MATH =
      EnumSet.of(
          Op.SIN, Op.COS, Op.TAN, Op.TANH, Op.EXP, Op.LOG, Op.SQRT, Op.ABS, Op.FLOOR, Op.MIN,
          Op.MAX);

  private FormulaCompiler() {}

  /** Returns code that writes the result of each operation to the registers from a first one on. */
  @SuppressWarnings("unchecked")
  static Consumer<double[]> compile(Op[] ops, int[] left, int[] right, int first) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    writer.visit(
        Opcodes.V17,
        Opcodes.ACC_FINAL,
        NAME,
        null,
        OBJECT,
        new String[] {Type.getInternalName(Consumer.class)});
    MethodVisitor constructor = writer.visitMethod(0, "<init>", "()V", null, null);
    constructor.visitVarInsn(Opcodes.ALOAD, 0);
    constructor.visitMethodInsn(Opcodes.INVOKESPECIAL, OBJECT, "<init>", "()V", false);
    finish(constructor);
    MethodVisitor accept =
        writer.visitMethod(Opcodes.ACC_PUBLIC, "accept", "(Ljava/lang/Object;)V", null, null);
    for (int from = 0; from < ops.length; from += OPERATIONS_PER_METHOD) {
      MethodVisitor part = writer.visitMethod(Opcodes.ACC_STATIC, "from" + from, PART, null, null);
      for (int i = from; i < Math.min(ops.length, from + OPERATIONS_PER_METHOD); i++) {
        address(part, first + i);
        apply(part, ops[i], left[i], right[i]);
        part.visitInsn(Opcodes.DASTORE);
      }
      finish(part);
      accept.visitVarInsn(Opcodes.ALOAD, 1);
      accept.visitTypeInsn(Opcodes.CHECKCAST, "[D");
      accept.visitMethodInsn(Opcodes.INVOKESTATIC, NAME, "from" + from, PART, false);
    }
    finish(accept);
    try {
      Class<?> type =
          MethodHandles.lookup().defineHiddenClass(writer.toByteArray(), true).lookupClass();
      return (Consumer<double[]>) type.getDeclaredConstructor().newInstance();
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("a compiled formula cannot be loaded", impossible);
    }
  }

  private static void apply(MethodVisitor code, Op op, int left, int right) {
    Integer instruction = INSTRUCTIONS.get(op);
    if (op == Op.NEGATE) {
      code.visitInsn(Opcodes.DCONST_0);
      load(code, left);
      code.visitInsn(Opcodes.DSUB);
    } else if (instruction != null) {
      load(code, left);
      load(code, right);
      code.visitInsn(instruction);
    } else if (IN_MATH.contains(op)) {
      load(code, left);
      if (op.isBinary()) {
        load(code, right);
      }
      code.visitMethodInsn(
          Opcodes.INVOKESTATIC,
          Type.getInternalName(Math.class),
          op.name().toLowerCase(Locale.ROOT),
          op.isBinary() ? "(DD)D" : "(D)D",
          false);
    } else {
      code.visitFieldInsn(Opcodes.GETSTATIC, OP, op.name(), Type.getDescriptor(Op.class));
      load(code, left);
      load(code, right);
      code.visitMethodInsn(Opcodes.INVOKEVIRTUAL, OP, "apply", "(DD)D", false);
    }
  }

  private static void load(MethodVisitor code, int register) {
    address(code, register);
    code.visitInsn(Opcodes.DALOAD);
  }

  private static void address(MethodVisitor code, int register) {
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitLdcInsn(register);
  }

  private static void finish(MethodVisitor code) {
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
    code.visitEnd();
  }
}
