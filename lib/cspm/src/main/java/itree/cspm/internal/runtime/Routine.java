package itree.cspm.internal.runtime;

import static java.util.Objects.requireNonNull;

import itree.core.Csp;
import itree.core.ITree;
import itree.core.Unit;
import itree.core.internal.bridge.Work;
import itree.cspm.internal.DeepStack;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.Span;
import itree.cspm.internal.value.Callable;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.ValuePrinter;
import itree.cspm.internal.value.Values;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A compiled definition or lambda: a function, a process or a constant. */
public final class Routine {
  /** The name of every lambda. */
  public static final String LAMBDA = "the lambda";

  /** What a routine gives where it comes to a process operator, and was not asked for a process. */
  public static final Object A_PROCESS = new Object();

  public final String name;

  /** The number of parameters in each of the curried lists. */
  public final List<Integer> shape;

  public final Block block;
  final int arity;
  final ProcessCall.Shared shared;
  private final Function<Block, Clauses> compile;

  /** Code that gives a {@link MoveList} if it can, where every clause is a choice of prefixes. */
  private final @Nullable Code menu;

  private volatile @Nullable Clauses clauses;
  private volatile @Nullable ITree<Unit> process;

  /** The body of the only call that it can have, if it takes and captures nothing. */
  volatile @Nullable ITree<Unit> onlyBody;

  public Routine(
      String name,
      Span span,
      List<Integer> shape,
      ProcessCall.Shared shared,
      Function<Block, Clauses> compile,
      Function<Block, Optional<Code>> compileMenu) {
    this.name = name;
    this.shape = shape;
    this.arity = shape.stream().mapToInt(count -> count).sum();
    this.block = new Block(span, arity);
    this.shared = shared;
    this.compile = compile;
    this.menu = compileMenu.apply(block).orElse(null);
  }

  /** Compiles it on first use, so loading costs nothing for what is never run. */
  public Clauses clauses() {
    Clauses compiled = clauses;
    return compiled != null ? compiled : compileOnce();
  }

  private synchronized Clauses compileOnce() {
    if (clauses == null) {
      clauses = compile.apply(block);
    }
    return clauses;
  }

  /**
   * The value of a constant. That of a recursive one is identified by name, as it may hold itself.
   */
  public Object constant(Object[] captured, boolean isRecursive) {
    Object value = run(open(captured), false);
    if (isUnbuilt(value) || (isRecursive && value instanceof ITree)) {
      return captured.length == 0 ? process() : named(captured, Closure.NO_VALUES);
    }
    return isRecursive && value instanceof Callable function
        ? new FunctionValue.Recursive(block, captured, function)
        : value;
  }

  public Object call(Object[] captured, Object[] arguments, CallDemand demand) {
    if (demand == CallDemand.PROCESS && !name.equals(LAMBDA)) {
      return named(captured, arguments);
    }
    return enter(captured, frameOf(captured, arguments), demand);
  }

  /** A frame in which the caller is to put the arguments. */
  public Object[] open(Object[] captured) {
    clauses();
    return block.open(captured);
  }

  public Object enter(Object[] captured, Object[] frame, CallDemand demand) {
    Object result = run(frame, demand == CallDemand.PROCESS);
    boolean isNamed =
        demand == CallDemand.VALUE
            && (isUnbuilt(result) || (isTree(result) && takesOnlyAtoms(captured, frame)));
    return isNamed ? named(captured, Arrays.copyOf(frame, arity)) : result;
  }

  /** Whether a result is a process, built or not. */
  public static boolean isProcess(Object result) {
    return isUnbuilt(result) || isTree(result);
  }

  /** The commonest results are ruled out first, since a failing test for an interface is slow. */
  private static boolean isTree(Object result) {
    return !(result instanceof Integer || result instanceof Boolean || result instanceof Sequence)
        && result instanceof ITree;
  }

  /**
   * A process that a call merely passes on is not named after the call, or names would pile up
   * round it. But none can be passed on by a call whose values are all numbers, Booleans and
   * constructors.
   */
  private boolean takesOnlyAtoms(Object[] captured, Object[] frame) {
    return Stream.concat(Arrays.stream(captured), Arrays.stream(frame, 0, arity))
        .map(Lazy::peek)
        .allMatch(
            value ->
                value instanceof Integer
                    || value instanceof Boolean
                    || value instanceof Constructor);
  }

  @SuppressWarnings("ReferenceEquality")
  private static boolean isUnbuilt(Object result) {
    return result == A_PROCESS;
  }

  /**
   * A constant that captures nothing, as a process. There is one for all its uses, so its body is
   * built once.
   */
  public ITree<Unit> process() {
    ITree<Unit> known = process;
    if (known == null) {
      known = named(Closure.NO_VALUES, Closure.NO_VALUES);
      process = known;
    }
    return known;
  }

  /** The process of a call, left unevaluated. */
  public ITree<Unit> named(Object[] captured, Object[] arguments) {
    var body = new ProcessCall(this, captured, arguments);
    return name.equals(LAMBDA) ? Csp.lazy(body) : Csp.call(name, body);
  }

  private Object run(Object[] frame, boolean asProcess) {
    Work.poll();
    Clauses.Result body = clauses().select(frame);
    if (body != null) {
      return body.eval(frame, asProcess);
    }
    String given =
        Arrays.stream(frame, 0, arity).map(ValuePrinter::brief).collect(Collectors.joining(", "));
    throw name.equals(LAMBDA)
        ? noMatch(block.span, given)
        : new ScriptError("No clause of " + name + " matches " + name + "(" + given + ").");
  }

  public static ScriptError noMatch(Span pattern, String given) {
    return new ScriptError("The pattern at " + pattern.place() + " does not match " + given + ".");
  }

  boolean isMenu() {
    return menu != null;
  }

  /** The moves of a call, if bytecode can list them. */
  @Nullable List<Object> moves(Closure call) {
    try {
      return requireNonNull(menu).eval(frameOf(call.captured, call.arguments))
              instanceof MoveList listed
          ? listed.moves
          : null;
    } catch (ScriptError | StackOverflowError metAgainWhenItIsBuilt) {
      return null;
    }
  }

  private Object[] frameOf(Object[] captured, Object[] arguments) {
    Object[] frame = open(captured);
    System.arraycopy(arguments, 0, frame, 0, arity);
    return frame;
  }

  /** The process of a call, evaluated as far as its first operators. */
  ITree<Unit> build(Closure call) {
    return DeepStack.call(
        block.span, () -> Values.process(run(frameOf(call.captured, call.arguments), true)));
  }
}
