package itree.cspm.internal.bytecode;

import static java.util.Objects.requireNonNull;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_STATIC;

import itree.cspm.internal.ScriptError;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.runtime.Routine;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.ConstantDynamic;
import org.objectweb.asm.Handle;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/**
 * Builds the class of one expression, with a static method for each function that it can reach. The
 * class is hidden, so it goes when its script does.
 */
final class ClassBuilder {
  static final String NAME = Type.getInternalName(Translation.class) + "OfExpression";

  private static final String OBJECT = Type.getDescriptor(Object.class);
  private static final String PARENT = Type.getInternalName(Translation.class);
  private static final int MOST_FUNCTIONS = 64;
  private static final int MOST_ARGUMENTS = 250;
  private static final int MOST_CONSTANTS = 2_000;

  /** The expression has a form, or a size, that is left to the interpreter. */
  static final class Untranslatable extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  private final ClassWriter writer =
      new ClassWriter(ClassWriter.COMPUTE_FRAMES) {
        @Override
        protected String getCommonSuperClass(String one, String other) {
          return Type.getInternalName(Object.class);
        }
      };

  private final List<Object> constants = new ArrayList<>();
  private final Map<ScriptSymbol, String> methods = new HashMap<>();
  private final Deque<Runnable> unwritten = new ArrayDeque<>();

  private ClassBuilder() {}

  static Optional<Translation> translate(Consumer<MethodWriter> body) {
    try {
      return Optional.of(new ClassBuilder().build(body));
    } catch (Untranslatable | ScriptError | StackOverflowError leftToTheInterpreter) {
      return Optional.empty();
    }
  }

  private Translation build(Consumer<MethodWriter> body) {
    writer.visit(Opcodes.V17, ACC_FINAL, NAME, null, PARENT, null);
    MethodWriter entry =
        new MethodWriter(this, writer.visitMethod(0, "eval", descriptor(0), null, null), 1, 0);
    body.accept(entry);
    entry.finish();
    while (!unwritten.isEmpty()) {
      unwritten.removeFirst().run();
    }
    writeConstructor();
    writeConstants();
    try {
      return (Translation)
          MethodHandles.lookup()
              .defineHiddenClassWithClassData(writer.toByteArray(), List.copyOf(constants), true)
              .lookupClass()
              .getDeclaredConstructor()
              .newInstance();
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError("The bytecode of a CSPm expression", impossible);
    }
  }

  /** A method takes the attempt, the array in which its free variables are, and its arguments. */
  static String descriptor(int arguments) {
    return "("
        + Type.getDescriptor(Attempt.class)
        + "["
        + OBJECT
        + OBJECT.repeat(arguments)
        + ")"
        + OBJECT;
  }

  /** The name of a function's method, which will be written. */
  String methodOf(ScriptSymbol symbol, Linker.Callee callee) {
    String known = methods.get(symbol);
    if (known != null) {
      return known;
    } else if (methods.size() == MOST_FUNCTIONS || callee.routine().shape.get(0) > MOST_ARGUMENTS) {
      throw new Untranslatable();
    }
    String name = "function" + methods.size();
    methods.put(symbol, name);
    unwritten.add(() -> writeFunction(name, symbol, callee));
    return name;
  }

  private void writeFunction(String name, ScriptSymbol symbol, Linker.Callee callee) {
    Routine routine = callee.routine();
    routine.clauses();
    int arity = routine.shape.get(0);
    MethodWriter method =
        new MethodWriter(
            this, writer.visitMethod(ACC_STATIC, name, descriptor(arity), null, null), 0, arity);
    new ExpressionWriter(method, callee.linker(), routine.block.capturedVariables()::indexOf)
        .function(((Definition.Function) requireNonNull(symbol.definition()).content()).clauses());
    method.finish();
  }

  /** The name of a static field that holds the value, which the JIT can therefore fold. */
  String fieldOf(Object constant) {
    constants.add(constant);
    return "constant" + (constants.size() - 1);
  }

  private void writeConstructor() {
    MethodVisitor code = writer.visitMethod(0, "<init>", "()V", null, null);
    code.visitVarInsn(Opcodes.ALOAD, 0);
    code.visitMethodInsn(Opcodes.INVOKESPECIAL, PARENT, "<init>", "()V", false);
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }

  private void writeConstants() {
    if (constants.size() > MOST_CONSTANTS) {
      throw new Untranslatable();
    }
    Handle classDataAt =
        new Handle(
            Opcodes.H_INVOKESTATIC,
            Type.getInternalName(MethodHandles.class),
            "classDataAt",
            MethodType.methodType(
                    Object.class, MethodHandles.Lookup.class, String.class, Class.class, int.class)
                .toMethodDescriptorString(),
            false);
    MethodVisitor code = writer.visitMethod(ACC_STATIC, "<clinit>", "()V", null, null);
    for (int i = 0; i < constants.size(); i++) {
      writer.visitField(ACC_STATIC | ACC_FINAL, "constant" + i, OBJECT, null, null);
      code.visitLdcInsn(new ConstantDynamic("_", OBJECT, classDataAt, i));
      code.visitFieldInsn(Opcodes.PUTSTATIC, NAME, "constant" + i, OBJECT);
    }
    code.visitInsn(Opcodes.RETURN);
    code.visitMaxs(0, 0);
  }
}
