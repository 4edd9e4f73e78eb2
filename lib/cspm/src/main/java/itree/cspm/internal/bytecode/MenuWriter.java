package itree.cspm.internal.bytecode;

import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.Pattern;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Routine;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Lazy;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;

/** Writes a method that lists the moves of a routine whose clauses are choices of prefixes. */
final class MenuWriter {
  private final MethodWriter method;
  private final Linker linker;
  private final ExpressionWriter values;

  /** The local of the clause's {@link MoveList}. */
  private int moves;

  MenuWriter(MethodWriter method, Linker linker, Block block) {
    this.method = method;
    this.linker = linker;
    this.values = new ExpressionWriter(method, linker, block::knownSlot);
  }

  void clauses(List<Definition.Clause> clauses) {
    values.clauses(
        clauses,
        index -> {
          method.freeVariable(index);
          return method.store();
        },
        this::body);
  }

  private void body(Expression body) {
    if (body instanceof Expression.If choice) {
      values.conditional(choice, this::body);
    } else if (body instanceof Expression.Let let) {
      values.let(let, this::body);
    } else {
      method.number(isOneMenu(body) ? 1 : 0);
      method.primitive("moveList");
      moves = method.store();
      menu(body);
      method.load(moves);
      method.code.visitInsn(Opcodes.ARETURN);
    }
  }

  private static boolean isOneMenu(Expression menu) {
    if (menu instanceof Expression.Guard guard) {
      return isOneMenu(guard.process());
    } else if (menu instanceof Expression.Composition choice) {
      return isOneMenu(choice.left()) && isOneMenu(choice.right());
    } else if (menu instanceof Expression.Replicated choice) {
      return isOneMenu(choice.body());
    }
    return !(menu instanceof Expression.If || menu instanceof Expression.Let);
  }

  /** The only form that is not named here is STOP. */
  private void menu(Expression expression) {
    if (expression instanceof Expression.Prefix prefix) {
      prefix(prefix);
    } else if (expression instanceof Expression.Guard guard) {
      guarded(guard.condition(), () -> menu(guard.process()));
    } else if (expression instanceof Expression.Composition choice) {
      menu(choice.left());
      menu(choice.right());
    } else if (expression instanceof Expression.Replicated choice) {
      statements(choice.statements(), choice.body());
    } else if (expression instanceof Expression.If choice) {
      values.conditional(choice, this::menu);
    } else if (expression instanceof Expression.Let let) {
      values.let(let, this::menu);
    }
  }

  private void guarded(Expression condition, Runnable then) {
    method.branch(fails -> values.jumpIf(false, condition, fails), then, () -> {});
  }

  private void statements(List<Expression.Statement> statements, Expression body) {
    if (statements.isEmpty()) {
      menu(body);
      return;
    }
    Expression.Statement first = statements.get(0);
    Pattern pattern = first.pattern();
    Runnable rest = () -> statements(statements.subList(1, statements.size()), body);
    if (pattern == null) {
      guarded(first.value(), rest);
    } else {
      members(first.value());
      method.loop(
          (next, member) -> {
            values.patterns.match(pattern, member, next);
            rest.run();
          });
    }
  }

  /** Those of a top-level set are listed only once. */
  private void members(Expression set) {
    Object fixed = linker.fixed(set);
    if (fixed == null) {
      values.primitives(set, "members");
    } else {
      method.constant(Lazy.of(() -> Primitives.members(fixed)));
      method.primitive("needed");
      method.primitive("asArray");
    }
  }

  private void prefix(Expression.Prefix prefix) {
    start(prefix.event());
    List<Expression.Field> fields = prefix.fields();
    int settled = 0;
    for (;
        settled < fields.size() && fields.get(settled) instanceof Expression.Output output;
        settled++) {
      values.primitives(output.value(), "output");
    }
    if (settled == fields.size()) {
      method.primitive("event");
      offer(method.store(), prefix);
    } else if (fields.stream()
        .anyMatch(field -> field instanceof Expression.Input input && input.isChosen())) {
      throw new ClassBuilder.Untranslatable();
    } else {
      inputs(method.store(), prefix);
    }
  }

  /** Leaves the prefix of an event that stands before any {@code !} or {@code ?}. */
  private void start(Expression event) {
    List<Expression> parts = event instanceof Expression.Dot dot ? dot.parts() : List.of(event);
    if (linker.fixed(parts.get(0)) instanceof Constructor channel && channel.isChannel()) {
      method.constant(Lazy.of(() -> linker.events().prefix(channel)));
      method.primitive("needed");
      parts.subList(1, parts.size()).forEach(field -> values.primitives(field, "output"));
    } else {
      method.constant(linker.events());
      values.primitives(event, "prefix");
    }
  }

  private void inputs(int start, Expression.Prefix prefix) {
    Linker.Fragment inputs = linker.fragment(prefix);
    values.fragment(inputs, 1);
    method.load(start);
    method.primitive("inputs");
    method.loop(
        (next, entry) -> {
          method.load(entry);
          method.primitive("inputFrame");
          values.patterns.bind(Objects.requireNonNull(inputs).block(), method.store());
          method.load(entry);
          method.primitive("inputEvent");
          offer(method.store(), prefix);
        });
  }

  private void offer(int event, Expression.Prefix prefix) {
    method.load(moves);
    method.load(event);
    if (isCall(prefix.next())) {
      call(prefix.next());
    } else {
      values.fragment(linker.following(prefix), 0);
      method.primitive("close");
    }
    method.primitive("offer");
  }

  /** Whether a process comes to a call of a known routine, whichever way its conditions go. */
  private boolean isCall(Expression process) {
    if (process instanceof Expression.If choice) {
      return isCall(choice.then()) && isCall(choice.otherwise());
    }
    return process instanceof Expression.Let let ? isCall(let.body()) : routineOf(process) != null;
  }

  private @Nullable Routine routineOf(Expression process) {
    Linker.Callee callee =
        process instanceof Expression.Apply apply
                && apply.function() instanceof Expression.Name name
            ? linker.callee(name.symbol())
            : null;
    return callee != null && callee.routine().shape.size() == 1 ? callee.routine() : null;
  }

  private void call(Expression process) {
    if (process instanceof Expression.If choice) {
      values.conditional(choice, this::call);
    } else if (process instanceof Expression.Let let) {
      values.let(let, this::call);
    } else if (process instanceof Expression.Apply apply) {
      method.constant(Objects.requireNonNull(routineOf(apply)));
      values.stored(apply.function());
      method.primitive("captured");
      method.array(apply.arguments(), values::value);
      method.primitive("named");
    }
  }
}
