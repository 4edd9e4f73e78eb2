package itree.cspm.internal.compile;

import itree.core.Csp;
import itree.core.EventSet;
import itree.core.ITree;
import itree.core.Pair;
import itree.core.Renaming;
import itree.core.Standard;
import itree.core.Unit;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.Span;
import itree.cspm.internal.builtin.OperatorSemantics;
import itree.cspm.internal.builtin.RenamingBuilder;
import itree.cspm.internal.bytecode.Linker;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Closure;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.runtime.Continuation;
import itree.cspm.internal.syntax.Expr.Combinator;
import java.util.ArrayDeque;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;

/** Compiles the process operators to the core's. */
final class Processes {
  private Processes() {}

  /** Whether it is an operator, or a built-in process with all its arguments. */
  static boolean isPlainlyProcess(Expression expression) {
    Expression head = expression instanceof Expression.Apply apply ? apply.function() : expression;
    return expression instanceof Expression.ProcessForm
        || (head instanceof Expression.BuiltinName name
            && name.builtin().isProcess()
            && (name.builtin().arity >= 0) == (expression instanceof Expression.Apply));
  }

  /** An operand that does not start at once, and so is not evaluated until it does. */
  static Function<Object[], Continuation> continuation(Compiler at, Expression expression) {
    return continuation(at, expression, new Block(expression.span(), 0));
  }

  static Function<Object[], Continuation> continuation(
      Compiler at, Expression expression, Block block) {
    Function<Object[], ITree<Unit>> code = at.in(block).process(expression);
    at.locals()
        .shareFollowing(
            expression,
            new Linker.Fragment(
                block, captured -> Csp.lazy(new Continuation(block, code, captured))));
    Block.Captures captures = block.capturesIn(at.block());
    if (captures.isEmpty()) {
      var always = new Continuation(block, code, Closure.NO_VALUES);
      return frame -> always;
    }
    return frame -> new Continuation(block, code, captures.from(frame));
  }

  static Function<Object[], ITree<Unit>> later(Compiler at, Expression expression) {
    return continuation(at, expression).andThen(Csp::lazy);
  }

  static Function<Object[], EventSet> events(Compiler at, Expression expression) {
    return at.once(expression, at.program().table::events);
  }

  /** The set written inside an operator; interleaving has none. */
  static Function<Object[], EventSet> shared(Compiler at, Expression.Operator operator) {
    return operator.sets().isEmpty() ? frame -> EventSet.NONE : events(at, operator.sets().get(0));
  }

  static Function<Object[], Renaming> renaming(
      Compiler outside, Expression.Pairs pairs, Span span) {
    return outside.once(
        span,
        at -> {
          var statements = new Statements(at, pairs.statements(), false);
          Code[] sides = at.values(pairs.sides());
          return frame -> {
            var renaming = new RenamingBuilder(at.program().table);
            statements.forEach(
                frame, () -> addPairs(renaming, Code.evalAll(sides, frame), pairs.sides()));
            return renaming.result();
          };
        });
  }

  private static void addPairs(RenamingBuilder renaming, Object[] sides, List<Expression> written) {
    for (int i = 0; i < sides.length; i += 2) {
      try {
        renaming.add(sides[i], sides[i + 1]);
      } catch (ScriptError error) {
        throw error.at(written.get(i).span().through(written.get(i + 1).span()));
      }
    }
  }

  /** Code that builds an expression that is plainly a process. */
  static Code compile(Compiler at, Expression form) {
    Definition section = at.timedSection();
    if (section != null) {
      TimedSections.requireTock(section);
    }
    if (form instanceof Expression.Apply apply
        && apply.function() instanceof Expression.BuiltinName name) {
      return Calls.builtin(at, name.builtin(), apply);
    } else if (form instanceof Expression.BuiltinName) {
      return at.value(form);
    } else if (form instanceof Expression.Prefix prefix && at.semantics().isTimed()) {
      return TimedSections.prefix(at, prefix);
    } else if (form instanceof Expression.Prefix
        || (at.semantics() == OperatorSemantics.STANDARD && Choices.isChoice(form))) {
      return Choices.compile(at, form)::build;
    } else if (form instanceof Expression.Guard guard) {
      Predicate<Object[]> condition = at.condition(guard.condition());
      var process = at.process(guard.process());
      return frame -> condition.test(frame) ? process.apply(frame) : at.semantics().stop();
    } else if (form instanceof Expression.Hide hide) {
      var process = at.process(hide.process());
      var events = events(at, hide.events());
      var hidden = hide.isProjection() ? events.andThen(EventSet::complement) : events;
      return frame -> at.semantics().hide(process.apply(frame), hidden.apply(frame));
    } else if (form instanceof Expression.Rename rename) {
      var process = at.process(rename.process());
      var renaming = renaming(at, rename.pairs(), rename.span());
      return frame -> at.semantics().rename(process.apply(frame), renaming.apply(frame));
    } else if (form instanceof Expression.Replicated replicated) {
      return Replication.compile(at, replicated);
    }
    return binary(at, (Expression.Composition) form);
  }

  private static Code binary(Compiler at, Expression.Composition composition) {
    Expression.Operator operator = composition.operator();
    OperatorSemantics semantics = at.semantics();
    Combinator kind = operator.kind();
    if (kind == Combinator.EXTERNAL_CHOICE
        || kind == Combinator.INTERNAL_CHOICE
        || kind == Combinator.INTERLEAVE) {
      var operands = operands(composition).stream().map(at::process).toList();
      return f ->
          combine(
              semantics, kind, operands.stream().map(one -> one.apply(f)).toList(), EventSet.NONE);
    }
    boolean waits =
        kind == Combinator.SEQUENCE
            || kind == Combinator.SLIDING_CHOICE
            || kind == Combinator.EXCEPTION;
    var p = at.process(composition.left());
    var set = shared(at, operator);
    var q = waits ? later(at, composition.right()) : at.process(composition.right());
    return switch (kind) {
      case SEQUENCE -> f -> semantics.sequence(p.apply(f), q.apply(f));
      case SLIDING_CHOICE -> f -> Standard.slidingChoice(p.apply(f), q.apply(f));
      case EXCEPTION -> f -> Csp.exception(p.apply(f), set.apply(f), q.apply(f));
      case INTERRUPT, SYNCHRONISING_INTERRUPT ->
          f -> semantics.interrupt(p.apply(f), set.apply(f), q.apply(f));
      case ALPHABETISED -> {
        var other = events(at, operator.sets().get(1));
        yield f ->
            semantics.alphabetised(
                List.of(
                    new Pair<>(set.apply(f), p.apply(f)), new Pair<>(other.apply(f), q.apply(f))));
      }
      case LINKED -> {
        Function<Object[], Renaming> links = renaming(at, operator.links(), operator.span());
        yield f -> semantics.linked(p.apply(f), links.apply(f), q.apply(f));
      }
      default -> f -> combine(semantics, kind, List.of(p.apply(f), q.apply(f)), set.apply(f));
    };
  }

  /** The three operands of {@code P [] Q [] R}, say. */
  static List<Expression> operands(Expression.Composition chain) {
    var operands = new ArrayDeque<Expression>();
    Expression first = chain;
    while (first instanceof Expression.Composition link
        && link.operator().kind() == chain.operator().kind()) {
      operands.push(link.right());
      first = link.left();
    }
    operands.push(first);
    return List.copyOf(operands);
  }

  /** The operators that take any number of processes and at most one set. */
  static ITree<Unit> combine(
      OperatorSemantics semantics, Combinator kind, List<ITree<Unit>> processes, EventSet set) {
    return switch (kind) {
      case EXTERNAL_CHOICE -> semantics.choice(processes);
      case INTERNAL_CHOICE -> Standard.internalChoice(processes, Function.identity());
      case SYNCHRONISING_CHOICE -> semantics.synchronisingChoice(processes, set);
      default -> semantics.parallel(processes, set);
    };
  }
}
