package itree.cspm.internal.bytecode;

import static java.util.Objects.requireNonNull;

import java.lang.reflect.Method;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.ObjIntConsumer;
import java.util.stream.Collectors;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;

/** Writes the instructions of one method, whose values are all objects. */
final class MethodWriter {
  /** HotSpot does not compile a method of 8,000 bytes. */
  private static final int MOST_BYTES = 7_900;

  private static final Map<String, Method> PRIMITIVES =
      Arrays.stream(Primitives.class.getDeclaredMethods())
          .collect(Collectors.toMap(Method::getName, method -> method));

  final ClassBuilder owner;
  final MethodVisitor code;

  /** The local of the attempt. The free variables and the arguments follow it. */
  private final int attempt;

  private int locals;

  MethodWriter(ClassBuilder owner, MethodVisitor code, int attempt, int arguments) {
    this.owner = owner;
    this.code = code;
    this.attempt = attempt;
    this.locals = argument(arguments);
  }

  int argument(int index) {
    return attempt + 2 + index;
  }

  void attempt() {
    load(attempt);
  }

  void freeVariable(int index) {
    element(attempt + 1, index);
  }

  void element(int array, int index) {
    load(array);
    number(index);
    code.visitInsn(Opcodes.AALOAD);
  }

  void load(int local) {
    code.visitVarInsn(Opcodes.ALOAD, local);
  }

  /** Moves the top of the stack to a new local. */
  int store() {
    code.visitVarInsn(Opcodes.ASTORE, locals);
    return locals++;
  }

  void number(int value) {
    if (value >= -1 && value <= 5) {
      code.visitInsn(Opcodes.ICONST_0 + value);
    } else {
      code.visitLdcInsn(value);
    }
  }

  void constant(Object value) {
    code.visitFieldInsn(
        Opcodes.GETSTATIC,
        ClassBuilder.NAME,
        owner.fieldOf(value),
        Type.getDescriptor(Object.class));
  }

  /** An array of so many values, of which the first are those that {@code write} gives. */
  <T> void array(int length, List<T> items, Consumer<T> write) {
    number(length);
    code.visitTypeInsn(Opcodes.ANEWARRAY, Type.getInternalName(Object.class));
    for (int i = 0; i < items.size(); i++) {
      code.visitInsn(Opcodes.DUP);
      number(i);
      write.accept(items.get(i));
      code.visitInsn(Opcodes.AASTORE);
    }
  }

  <T> void array(List<T> items, Consumer<T> write) {
    array(items.size(), items, write);
  }

  /** Calls one of the {@link Primitives} on the top of the stack. */
  void primitive(String name) {
    Method method = requireNonNull(PRIMITIVES.get(name), name);
    if (List.of(method.getParameterTypes()).contains(Attempt.class)) {
      attempt();
    }
    code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        Type.getInternalName(Primitives.class),
        name,
        Type.getMethodDescriptor(method),
        false);
  }

  /** Jumps if the boolean on the stack is this one. */
  void jumpIf(boolean truth, Label target) {
    code.visitJumpInsn(truth ? Opcodes.IFNE : Opcodes.IFEQ, target);
  }

  /** Gives what {@code then} writes unless the test jumps, and else what {@code otherwise} does. */
  void branch(Consumer<Label> test, Runnable then, Runnable otherwise) {
    Label fails = new Label();
    Label end = new Label();
    test.accept(fails);
    then.run();
    code.visitJumpInsn(Opcodes.GOTO, end);
    code.visitLabel(fails);
    otherwise.run();
    code.visitLabel(end);
  }

  void giveUp() {
    primitive("giveUp");
    code.visitInsn(Opcodes.ATHROW);
  }

  /** Runs the body with each item of the array on the stack in a local. It may jump to the next. */
  void loop(ObjIntConsumer<Label> body) {
    int items = store();
    int index = locals++;
    Label next = new Label();
    Label end = new Label();
    number(-1);
    code.visitVarInsn(Opcodes.ISTORE, index);
    code.visitLabel(next);
    code.visitIincInsn(index, 1);
    code.visitVarInsn(Opcodes.ILOAD, index);
    load(items);
    code.visitInsn(Opcodes.ARRAYLENGTH);
    code.visitJumpInsn(Opcodes.IF_ICMPGE, end);
    primitive("step");
    load(items);
    code.visitVarInsn(Opcodes.ILOAD, index);
    code.visitInsn(Opcodes.AALOAD);
    body.accept(next, store());
    code.visitJumpInsn(Opcodes.GOTO, next);
    code.visitLabel(end);
  }

  void finish() {
    Label end = new Label();
    code.visitLabel(end);
    if (end.getOffset() > MOST_BYTES) {
      throw new ClassBuilder.Untranslatable();
    }
    code.visitMaxs(0, 0);
  }
}
