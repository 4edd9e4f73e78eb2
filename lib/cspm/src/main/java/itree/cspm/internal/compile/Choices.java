package itree.cspm.internal.compile;

import itree.core.ITree;
import itree.core.Unit;
import itree.cspm.internal.resolve.Builtin;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.runtime.ChoiceBuilder;
import itree.cspm.internal.syntax.Expr.Combinator;
import java.util.List;
import java.util.function.Predicate;

/** Compiles the standard external choice, with the guards and prefixes in it, to one menu. */
final class Choices {
  private Choices() {}

  /** Compiled code that adds an expression's alternatives to a choice. */
  interface Alternatives {
    void addTo(ChoiceBuilder choice, Object[] frame);

    default ITree<Unit> build(Object[] frame) {
      var choice = new ChoiceBuilder();
      addTo(choice, frame);
      return choice.process();
    }
  }

  static boolean isChoice(Expression expression) {
    return (expression instanceof Expression.Composition binary
            && binary.operator().kind() == Combinator.EXTERNAL_CHOICE)
        || (expression instanceof Expression.Replicated replicated
            && replicated.operator().kind() == Combinator.EXTERNAL_CHOICE);
  }

  /** Whether it is made of nothing but prefixes, guards, STOP and choices among them. */
  static boolean isMenu(Expression expression) {
    if (expression instanceof Expression.Guard guard) {
      return isMenu(guard.process());
    } else if (expression instanceof Expression.Let let) {
      return isMenu(let.body());
    } else if (expression instanceof Expression.If choice) {
      return isMenu(choice.then()) && isMenu(choice.otherwise());
    } else if (expression instanceof Expression.Composition chain && isChoice(chain)) {
      return Processes.operands(chain).stream().allMatch(Choices::isMenu);
    } else if (expression instanceof Expression.Replicated all && isChoice(all)) {
      return isMenu(all.body());
    }
    return expression instanceof Expression.Prefix
        || (expression instanceof Expression.BuiltinName name && name.builtin() == Builtin.STOP);
  }

  static Alternatives compile(Compiler at, Expression expression) {
    if (expression instanceof Expression.Prefix prefix) {
      return Prefixes.compile(at, prefix);
    } else if (expression instanceof Expression.Guard guard) {
      Predicate<Object[]> condition = at.condition(guard.condition());
      Alternatives guarded = compile(at, guard.process());
      return (choice, frame) -> {
        if (condition.test(frame)) {
          guarded.addTo(choice, frame);
        }
      };
    } else if (expression instanceof Expression.Composition chain && isChoice(chain)) {
      List<Alternatives> operands =
          Processes.operands(chain).stream().map(one -> compile(at, one)).toList();
      return (choice, frame) -> {
        for (Alternatives operand : operands) {
          operand.addTo(choice, frame);
        }
      };
    } else if (expression instanceof Expression.Replicated all && isChoice(all)) {
      var statements = new Statements(at, all.statements(), false);
      Alternatives body = compile(at, all.body());
      return (choice, frame) -> statements.forEach(frame, () -> body.addTo(choice, frame));
    }
    var process = at.process(expression);
    return (choice, frame) -> choice.add(process.apply(frame));
  }
}
