package itree.cspm.internal.compile;

import static java.util.Objects.requireNonNull;

import itree.core.ITree;
import itree.core.Unit;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.Span;
import itree.cspm.internal.builtin.BuiltinValue;
import itree.cspm.internal.builtin.OperatorSemantics;
import itree.cspm.internal.bytecode.HotCode;
import itree.cspm.internal.bytecode.Linker;
import itree.cspm.internal.resolve.Builtin;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.CallDemand;
import itree.cspm.internal.runtime.Clauses;
import itree.cspm.internal.runtime.Closure;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.runtime.RecursiveGroup;
import itree.cspm.internal.runtime.Routine;
import itree.cspm.internal.runtime.Thunk;
import itree.cspm.internal.value.Char;
import itree.cspm.internal.value.Dot;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.Tuple;
import itree.cspm.internal.value.Values;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compiles the expressions of one block.
 *
 * @param timedSection the head of the Timed section around it. In an assertion there, STOP and SKIP
 *     are timed although the operators are not, as in FDR
 * @param locals what has been compiled within the top-level definition around it
 */
record Compiler(
    Program program,
    Block block,
    OperatorSemantics semantics,
    @Nullable Definition timedSection,
    LocalScope locals) {
  Compiler in(Block inner) {
    return new Compiler(program, inner, semantics, timedSection, locals);
  }

  /** Code for a value that is computed as far as its outermost form. */
  Code value(Expression expression) {
    if (expression instanceof Expression.Literal || expression instanceof Expression.Text) {
      return Code.constant(constant(expression));
    } else if (Processes.isPlainlyProcess(expression)
        && !(expression instanceof Expression.BuiltinName)) {
      return Processes.later(this, expression)::apply;
    } else if (expression instanceof Expression.Apply apply) {
      return hot(apply, Calls.compile(this, apply).at(CallDemand.VALUE));
    } else if (expression instanceof Expression.If choice) {
      Predicate<Object[]> condition = condition(choice.condition());
      Code then = value(choice.then());
      Code otherwise = value(choice.otherwise());
      return frame -> condition.test(frame) ? then.eval(frame) : otherwise.eval(frame);
    } else if (expression instanceof Expression.Let let) {
      Consumer<Object[]> enter = Definitions.let(this, let);
      Code body = value(let.body());
      return frame -> {
        enter.accept(frame);
        return body.eval(frame);
      };
    } else if (expression instanceof Expression.Lambda lambda) {
      return Definitions.lambda(this, lambda);
    } else if (expression instanceof Expression.Unary unary) {
      return Arithmetic.unary(this, unary);
    } else if (expression instanceof Expression.Binary binary) {
      return Arithmetic.binary(this, binary);
    } else if (expression instanceof Expression.Dot dot) {
      Code[] parts = values(dot.parts());
      return converted(frame -> Dot.join(Code.evalAll(parts, frame)), dot.span(), Dot::checked)
          ::apply;
    } else if (expression instanceof Expression.Tuple tuple) {
      Code[] items = delayed(tuple.items());
      return frame -> new Tuple(Code.evalAll(items, frame));
    } else if (expression instanceof Expression.Collection collection) {
      return Comprehensions.compile(this, collection);
    } else if (expression instanceof Expression.MapLiteral map) {
      return fragment(map, false, inside -> Comprehensions.map(inside, map));
    }
    Span span = expression.span();
    int slot = slotOf(expression);
    if (slot >= 0) {
      return new Variable(slot, span);
    }
    Code stored = delayed(expression);
    return frame -> {
      try {
        return Lazy.force(stored.eval(frame));
      } catch (ScriptError error) {
        throw error.at(span);
      }
    };
  }

  /**
   * Reads a slot of the frame. Other code looks for this class, to save a call through the
   * interface.
   */
  record Variable(int slot, Span span) implements Code {
    @Override
    public Object eval(Object[] frame) {
      Object stored = frame[slot];
      try {
        return stored instanceof Lazy ? Lazy.force(stored) : stored;
      } catch (ScriptError error) {
        throw error.at(span);
      }
    }
  }

  static Object eval(Code code, Object[] frame) {
    return code instanceof Variable variable ? variable.eval(frame) : code.eval(frame);
  }

  /** The slot of an expression that is just a variable of the frame, and otherwise -1. */
  int slotOf(Expression expression) {
    if (!(expression instanceof Expression.Name name) || program.global(name.symbol()) != null) {
      return -1;
    }
    return locals.member(name.symbol()) != null ? -1 : block.slotOf(name.symbol());
  }

  /** The routine that defines a name, if one does. */
  @Nullable Routine routine(ScriptSymbol symbol) {
    Linker.Callee callee = locals.callee(symbol);
    return callee == null ? null : callee.routine();
  }

  /** The code of an expression, which gives way to bytecode once it has run often. */
  private Code hot(Expression expression, Code code) {
    return HotCode.of(code, expression, block, locals, program.usesBeforeBytecode);
  }

  Code[] values(List<Expression> expressions) {
    return expressions.stream().map(this::value).toArray(Code[]::new);
  }

  /** Code for an operand of a process operator. */
  Function<Object[], ITree<Unit>> process(Expression expression) {
    Clauses.Result result = result(expression);
    return converted(frame -> result.eval(frame, true), expression.span(), Values::process);
  }

  /** Code for the body of a routine, of which each call says whether it wants a process. */
  Clauses.Result result(Expression expression) {
    if (Processes.isPlainlyProcess(expression)) {
      Code process = Processes.compile(this, expression);
      return (frame, asProcess) -> asProcess ? process.eval(frame) : Routine.A_PROCESS;
    } else if (expression instanceof Expression.Apply apply) {
      Calls.Call call = Calls.compile(this, apply);
      Code value = hot(apply, call.at(CallDemand.RESULT));
      return (frame, asProcess) ->
          asProcess ? call.eval(frame, CallDemand.PROCESS) : value.eval(frame);
    } else if (expression instanceof Expression.If choice) {
      Predicate<Object[]> condition = condition(choice.condition());
      Clauses.Result then = result(choice.then());
      Clauses.Result otherwise = result(choice.otherwise());
      return (frame, asProcess) ->
          (condition.test(frame) ? then : otherwise).eval(frame, asProcess);
    } else if (expression instanceof Expression.Let let) {
      Consumer<Object[]> enter = Definitions.let(this, let);
      Clauses.Result body = result(let.body());
      return (frame, asProcess) -> {
        enter.accept(frame);
        return body.eval(frame, asProcess);
      };
    }
    Code value = value(expression);
    Linker.Callee global =
        expression instanceof Expression.Name name ? program.callee(name.symbol()) : null;
    if (global != null && global.routine().shape.isEmpty()) {
      return (frame, asProcess) -> asProcess ? global.routine().process() : value.eval(frame);
    }
    return value instanceof Variable variable
        ? (frame, asProcess) -> variable.eval(frame)
        : (frame, asProcess) -> value.eval(frame);
  }

  /** The value of a literal, a channel or a constructor. */
  Object constant(Expression expression) {
    if (expression instanceof Expression.Text text) {
      return text.isCharacter() ? new Char(text.text().codePointAt(0)) : Sequence.of(text.text());
    }
    return expression instanceof Expression.Literal literal
        ? literal.value()
        : requireNonNull(program.global(((Expression.Name) expression).symbol()));
  }

  /** Code whose result may be lazy: it evaluates nothing that could fail or take long. */
  Code delayed(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return stored(name.symbol());
    } else if (expression instanceof Expression.BuiltinName name) {
      BuiltinValue builtin = builtin(name.builtin());
      return Code.constant(
          name.builtin().arity < 0 ? Lazy.of(() -> builtin.compute(Closure.NO_VALUES)) : builtin);
    } else if (expression instanceof Expression.JavaName name) {
      program.calls.usesJava = true;
      return Code.constant(
          name.value() instanceof ITree<?> process
              ? process.map(result -> Unit.UNIT)
              : Lazy.of(() -> program.table.java.fromJava(name.value())));
    }
    return argument(expression).delayed;
  }

  /**
   * Two ways to pass one expression. They share their code, and so the identity of its closures.
   */
  record Argument(Code delayed, Code computed) {}

  Argument argument(Expression expression) {
    if (expression instanceof Expression.Name
        || expression instanceof Expression.BuiltinName
        || expression instanceof Expression.JavaName) {
      return new Argument(delayed(expression), value(expression));
    } else if (isImmediate(expression)) {
      Code code = value(expression);
      return new Argument(code, code);
    }
    var inner = new Block(expression.span(), 0);
    Code code = in(inner).value(expression);
    Block.Captures captures = inner.capturesIn(block);
    Code opened = captured -> code.eval(inner.open(captured));
    if (captures.isEmpty()) {
      var constant = new Thunk(inner, opened, Closure.NO_VALUES);
      return new Argument(Code.constant(constant), frame -> Lazy.force(constant));
    }
    Code thunk = frame -> new Thunk(inner, opened, captures.from(frame));
    if (!Arithmetic.isPlain(expression)) {
      return new Argument(
          hot(expression, thunk), frame -> code.eval(inner.open(captures.from(frame))));
    }
    return new Argument(Arithmetic.atOnceOr(this, expression, thunk), value(expression));
  }

  Code[] delayed(List<Expression> expressions) {
    return expressions.stream().map(this::delayed).toArray(Code[]::new);
  }

  private static boolean isImmediate(Expression expression) {
    return expression instanceof Expression.Literal
        || expression instanceof Expression.Text
        || expression instanceof Expression.Lambda
        || expression instanceof Expression.Tuple
        || expression instanceof Expression.ProcessForm
        || (expression instanceof Expression.Collection all && all.isListedSequence());
  }

  BuiltinValue builtin(Builtin builtin) {
    return new BuiltinValue(
        builtin,
        timedSection == null ? semantics : semantics.timed(),
        program.table,
        program.allEvents);
  }

  /** Code for what a variable stores, which may be lazy. */
  Code stored(Object variable) {
    Object global = program.global(variable);
    if (global != null) {
      return Code.constant(global);
    }
    Linker.Member local = locals.member(variable);
    if (local != null) {
      int slot = block.slotOf(local.group());
      int index = local.index();
      return frame -> ((RecursiveGroup) frame[slot]).members[index];
    }
    int slot = block.slotOf(variable);
    return frame -> frame[slot];
  }

  /** Code that converts the value, and blames this expression if it cannot. */
  <T> Function<Object[], T> as(Expression expression, Function<Object, T> conversion) {
    return converted(value(expression), expression.span(), conversion);
  }

  static <T> Function<Object[], T> converted(Code code, Span span, Function<Object, T> conversion) {
    return frame -> {
      try {
        return conversion.apply(code.eval(frame));
      } catch (ScriptError error) {
        throw error.at(span);
      }
    };
  }

  /** Like {@link #as}, but done only once if the expression has no variables. */
  <T> Function<Object[], T> once(Expression expression, Function<Object, T> conversion) {
    return once(expression.span(), inner -> inner.as(expression, conversion));
  }

  /** The code that {@code compile} gives, run only once if it uses no variables from outside. */
  <T> Function<Object[], T> once(Span span, Function<Compiler, Function<Object[], T>> compile) {
    var inner = new Block(span, 0);
    Function<Object[], T> code = onCaptured(inner, compile.apply(in(inner)), true);
    Block.Captures captures = inner.capturesIn(block);
    return frame -> code.apply(captures.from(frame));
  }

  /** Code for an expression that bytecode leaves to the interpreter, in a block of its own. */
  Code fragment(Expression expression, boolean isKept, Function<Compiler, Code> compile) {
    var inner = new Block(expression.span(), 0);
    Code code = onCaptured(inner, compile.apply(in(inner))::eval, isKept)::apply;
    return locals.share(expression, new Linker.Fragment(inner, code), block);
  }

  /** The code of a block, given what that captures. If that is nothing, its result may be kept. */
  private static <T> Function<Object[], T> onCaptured(
      Block inner, Function<Object[], T> code, boolean isKept) {
    if (!isKept || !inner.capturedVariables().isEmpty()) {
      return captured -> code.apply(inner.open(captured));
    }
    var known = new AtomicReference<@Nullable T>();
    return none -> {
      T result = known.get();
      if (result == null) {
        result = code.apply(inner.open(none));
        known.set(result);
      }
      return result;
    };
  }

  Predicate<Object[]> condition(Expression expression) {
    Predicate<Object[]> test = Arithmetic.test(this, expression);
    if (test != null) {
      return test;
    }
    Code code = value(expression);
    return frame -> {
      Object value = code.eval(frame);
      if (value instanceof Boolean truth) {
        return truth;
      }
      throw Values.mismatch("true or false", value).at(expression.span());
    };
  }
}
