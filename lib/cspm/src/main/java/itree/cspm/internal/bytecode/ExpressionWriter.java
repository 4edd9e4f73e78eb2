package itree.cspm.internal.bytecode;

import static java.util.Objects.requireNonNull;

import itree.cspm.internal.builtin.BuiltinValue;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.Group;
import itree.cspm.internal.resolve.Pattern;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.syntax.Expr.BinaryOperator;
import itree.cspm.internal.syntax.Expr.UnaryOperator;
import itree.cspm.internal.value.Lazy;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntUnaryOperator;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes the code of the expressions of one method. Each leaves its value on the stack. */
final class ExpressionWriter {
  private final MethodWriter method;
  private final Linker linker;

  /** Where each variable from outside the method is in its array, or -1. */
  private final ToIntFunction<Object> free;

  private final Map<Object, Integer> locals = new HashMap<>();
  final PatternWriter patterns;

  ExpressionWriter(MethodWriter method, Linker linker, ToIntFunction<Object> free) {
    this.method = method;
    this.linker = linker;
    this.free = free;
    this.patterns = new PatternWriter(method, linker, locals);
  }

  /** The whole body of a function's method. */
  void function(List<Definition.Clause> clauses) {
    method.primitive("step");
    clauses(
        clauses,
        method::argument,
        body -> {
          primitives(body, "data");
          method.code.visitInsn(Opcodes.ARETURN);
        });
  }

  /**
   * Matches the arguments, which are in locals, with each clause. The code of a body must return.
   */
  void clauses(
      List<Definition.Clause> clauses, IntUnaryOperator argument, Consumer<Expression> body) {
    for (Definition.Clause clause : clauses) {
      Label next = new Label();
      List<Pattern> parameters = clause.parameters().stream().flatMap(List::stream).toList();
      for (int i = 0; i < parameters.size(); i++) {
        patterns.match(parameters.get(i), argument.applyAsInt(i), next);
      }
      body.accept(clause.body());
      method.code.visitLabel(next);
    }
    method.giveUp();
  }

  /** The whole body of an expression's method. */
  void result(Expression expression) {
    value(expression);
    method.code.visitInsn(Opcodes.ARETURN);
  }

  /** A value that is computed as far as its outermost form. */
  void value(Expression expression) {
    Object fixed = linker.fixed(expression);
    if (fixed != null && !(Lazy.peek(fixed) instanceof Lazy)) {
      method.constant(Lazy.peek(fixed));
    } else if (fixed != null || expression instanceof Expression.Name) {
      stored(expression);
      method.primitive("force");
    } else if (expression instanceof Expression.Apply apply) {
      apply(apply);
    } else if (expression instanceof Expression.If choice) {
      conditional(choice, this::value);
    } else if (expression instanceof Expression.Let let) {
      let(let, this::value);
    } else if (expression instanceof Expression.Unary unary
        && unary.operator() != UnaryOperator.NOT) {
      value(unary.operand());
      method.primitive(unary.operator() == UnaryOperator.NEGATE ? "negate" : "length");
    } else if (expression instanceof Expression.Binary binary && !isTest(binary.operator())) {
      calculation(binary);
    } else if (expression instanceof Expression.Unary || expression instanceof Expression.Binary) {
      method.branch(
          fails -> jumpIf(false, expression, fails),
          () -> method.constant(true),
          () -> method.constant(false));
    } else if (expression instanceof Expression.Dot dot) {
      method.array(dot.parts(), this::value);
      method.primitive("dot");
    } else if (expression instanceof Expression.Tuple tuple) {
      method.array(tuple.items(), this::stored);
      method.primitive("tuple");
    } else if (expression instanceof Expression.Collection all && all.isListedSequence()) {
      method.array(all.items(), this::stored);
      method.primitive("sequence");
    } else if (expression instanceof Expression.ProcessForm) {
      throw new ClassBuilder.Untranslatable();
    } else {
      fragment(linker.fragment(expression), 0);
      method.primitive("interpret");
    }
  }

  void conditional(Expression.If choice, Consumer<Expression> write) {
    method.branch(
        fails -> jumpIf(false, choice.condition(), fails),
        () -> write.accept(choice.then()),
        () -> write.accept(choice.otherwise()));
  }

  void let(Expression.Let let, Consumer<Expression> write) {
    let.groups().forEach(group -> define(group, let.body()));
    write.accept(let.body());
  }

  /** Where the interpreter is lazy, a name is passed on as it is, and all else is computed. */
  void stored(Expression expression) {
    Object fixed = linker.fixed(expression);
    if (fixed != null) {
      method.constant(Lazy.peek(fixed));
    } else if (expression instanceof Expression.Name name) {
      Linker.Member member = linker.member(name.symbol());
      variable(member == null ? name.symbol() : member.group());
      if (member != null) {
        method.number(member.index());
        method.primitive("member");
      }
    } else {
      value(expression);
    }
  }

  private void variable(Object variable) {
    Integer local = locals.get(variable);
    if (local != null) {
      method.load(local);
    } else if (free.applyAsInt(variable) >= 0) {
      method.freeVariable(free.applyAsInt(variable));
    } else {
      throw new ClassBuilder.Untranslatable();
    }
  }

  /** Leaves the code of a fragment on the stack, and then what it captures, with room for more. */
  void fragment(Linker.@Nullable Fragment fragment, int room) {
    if (fragment == null) {
      throw new ClassBuilder.Untranslatable();
    }
    method.constant(fragment.code());
    method.array(
        fragment.block().capturedVariables().size() + room,
        fragment.block().capturedVariables(),
        captured -> {
          variable(captured);
          method.primitive("peek");
        });
  }

  /** A constant that is surely needed is computed. All else is stored as the interpreter would. */
  private void define(Group group, Expression body) {
    Definition first = group.definitions().get(0);
    if (group.isRecursive()) {
      close(group);
    } else if (!linker.isNeeded(first, body)) {
      if (first.content() instanceof Definition.Destructuring) {
        close(first);
      }
      first.symbols().forEach(this::close);
    } else if (first.content() instanceof Definition.Destructuring whole) {
      stored(requireNonNull(whole.value()));
      int stored = method.store();
      method.branch(
          fails -> patterns.match(whole.pattern(), stored, fails), () -> {}, method::giveUp);
    } else if (first.content() instanceof Definition.Function constant && isConstant(constant)) {
      value(constant.clauses().get(0).body());
      method.primitive("data");
      locals.put(constant.symbol(), method.store());
    } else {
      first.symbols().forEach(this::close);
    }
  }

  private static boolean isConstant(Definition.Function function) {
    return function.clauses().get(0).parameters().isEmpty();
  }

  private void close(Object variable) {
    fragment(linker.fragment(variable), 0);
    method.primitive("close");
    locals.put(variable, method.store());
  }

  private void apply(Expression.Apply apply) {
    if (apply.function() instanceof Expression.BuiltinName name) {
      builtin(name, apply.arguments());
      return;
    }
    ScriptSymbol symbol = apply.function() instanceof Expression.Name name ? name.symbol() : null;
    Linker.Callee callee = symbol == null ? null : linker.callee(symbol);
    if (symbol == null || callee == null || callee.routine().shape.size() != 1) {
      value(apply.function());
      method.array(apply.arguments(), this::stored);
      method.primitive("call");
      return;
    }
    method.attempt();
    stored(apply.function());
    method.primitive("captured");
    apply.arguments().forEach(this::stored);
    method.code.visitMethodInsn(
        Opcodes.INVOKESTATIC,
        ClassBuilder.NAME,
        method.owner.methodOf(symbol, callee),
        ClassBuilder.descriptor(apply.arguments().size()),
        false);
  }

  private void builtin(Expression.BuiltinName name, List<Expression> arguments) {
    switch (name.builtin()) {
      case NULL -> primitives(arguments.get(0), "isEmpty", "truth");
      case HEAD -> primitives(arguments.get(0), "storedHead", "force");
      case TAIL -> primitives(arguments.get(0), "storedTail", "force", "asSequence");
      default -> {
        if (!(linker.fixed(name) instanceof BuiltinValue function)) {
          throw new ClassBuilder.Untranslatable();
        }
        method.constant((Code) function::compute);
        method.array(arguments, this::value);
        method.primitive("interpret");
      }
    }
  }

  void primitives(Expression operand, String... names) {
    value(operand);
    Arrays.stream(names).forEach(method::primitive);
  }

  private static boolean isTest(BinaryOperator operator) {
    return switch (operator) {
      case PLUS, MINUS, TIMES, DIVIDE, MODULO, CONCAT -> false;
      default -> true;
    };
  }

  private void calculation(Expression.Binary binary) {
    value(binary.left());
    value(binary.right());
    method.primitive(binary.operator().name().toLowerCase(Locale.ROOT));
  }

  /** Jumps if a condition has this truth. */
  void jumpIf(boolean truth, Expression condition, Label target) {
    if (condition instanceof Expression.Unary unary && unary.operator() == UnaryOperator.NOT) {
      jumpIf(!truth, unary.operand(), target);
    } else if (!(condition instanceof Expression.Binary binary && isTest(binary.operator()))) {
      primitives(condition, "isTrue");
      method.jumpIf(truth, target);
    } else if (binary.operator() == BinaryOperator.AND || binary.operator() == BinaryOperator.OR) {
      boolean decisive = binary.operator() == BinaryOperator.OR;
      Label past = new Label();
      jumpIf(decisive, binary.left(), decisive == truth ? target : past);
      jumpIf(truth, binary.right(), target);
      method.code.visitLabel(past);
    } else {
      comparison(binary);
      method.jumpIf(truth != (binary.operator() == BinaryOperator.UNEQUAL), target);
    }
  }

  /** Leaves a boolean, which for {@code !=} is that of {@code ==}. */
  private void comparison(Expression.Binary binary) {
    BinaryOperator operator = binary.operator();
    value(binary.left());
    value(binary.right());
    if (operator == BinaryOperator.EQUAL || operator == BinaryOperator.UNEQUAL) {
      method.primitive("equal");
    } else {
      method.number(operator == BinaryOperator.LESS || operator == BinaryOperator.GREATER ? 1 : 0);
      method.primitive(
          operator == BinaryOperator.LESS || operator == BinaryOperator.AT_MOST
              ? "less"
              : "greater");
    }
  }
}
