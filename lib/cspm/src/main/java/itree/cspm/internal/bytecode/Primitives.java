package itree.cspm.internal.bytecode;

import itree.core.Event;
import itree.cspm.internal.event.EventPrefix;
import itree.cspm.internal.event.EventTable;
import itree.cspm.internal.runtime.CallDemand;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.runtime.FunctionValue;
import itree.cspm.internal.runtime.MoveList;
import itree.cspm.internal.runtime.RecursiveGroup;
import itree.cspm.internal.runtime.Routine;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Dot;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.Tuple;
import itree.cspm.internal.value.ValueOrder;
import itree.cspm.internal.value.Values;
import java.util.Map;

/**
 * All that bytecode calls, by name. Each takes the attempt last, if it needs it. A value of the
 * wrong type fails a cast, and the interpreter then says what is wrong.
 */
final class Primitives {
  private Primitives() {}

  static Object force(Object stored, Attempt attempt) {
    Object known = Lazy.peek(stored);
    if (known instanceof Lazy) {
      attempt.requireWatch();
      return Lazy.force(known);
    }
    return known;
  }

  /** The same, for a value that the interpreter would compute too. */
  static Object needed(Object stored) {
    return Lazy.force(stored);
  }

  static Object peek(Object stored) {
    return Lazy.peek(stored);
  }

  static void step(Attempt attempt) {
    attempt.burn(1);
  }

  /** The result of a call. How a process is named depends on its caller, so that is left alone. */
  static Object data(Object result) {
    if (Routine.isProcess(result)) {
      throw Attempt.giveUp();
    }
    return result;
  }

  static RuntimeException giveUp() {
    return Attempt.giveUp();
  }

  static Object interpret(Object code, Object[] values, Attempt attempt) {
    attempt.requireWatch();
    return ((Code) code).eval(values);
  }

  static Object close(Object code, Object[] captured) {
    return ((Code) code).eval(captured);
  }

  static Object call(Object function, Object[] arguments, Attempt attempt) {
    attempt.requireWatch();
    return data(FunctionValue.call(Values.function(function), arguments, CallDemand.VALUE));
  }

  static Object[] captured(Object function) {
    return ((FunctionValue) function).captured();
  }

  static Object member(Object group, int index) {
    return ((RecursiveGroup) group).members[index];
  }

  static boolean isTrue(Object value) {
    return (Boolean) value;
  }

  static Object truth(boolean value) {
    return value;
  }

  static Object plus(Object a, Object b) {
    return Math.addExact((Integer) a, (Integer) b);
  }

  static Object minus(Object a, Object b) {
    return Math.subtractExact((Integer) a, (Integer) b);
  }

  static Object times(Object a, Object b) {
    return Math.multiplyExact((Integer) a, (int) (Integer) b);
  }

  static Object divide(Object a, Object b) {
    return Math.toIntExact(Math.floorDiv((long) (Integer) a, (int) (Integer) b));
  }

  static Object modulo(Object a, Object b) {
    return Math.floorMod((Integer) a, (Integer) b);
  }

  static Object negate(Object a) {
    return Math.negateExact((Integer) a);
  }

  static boolean equal(Object a, Object b, Attempt attempt) {
    if (a instanceof Integer x && b instanceof Integer y) {
      return x.intValue() == y.intValue();
    } else if (!(a instanceof Constructor && b instanceof Constructor)) {
      attempt.requireWatch();
    }
    return ValueOrder.equal(a, b);
  }

  /** Whether {@code a < b} or, if it is not strict, {@code a <= b}. */
  static boolean less(Object a, Object b, boolean strict, Attempt attempt) {
    if (a instanceof Integer x && b instanceof Integer y) {
      return strict ? x < y : x <= y;
    }
    attempt.requireWatch();
    return ValueOrder.less(a, b, strict);
  }

  static boolean greater(Object a, Object b, boolean strict, Attempt attempt) {
    return less(b, a, strict, attempt);
  }

  static boolean isSame(Object constant, Object value) {
    return constant.equals(value);
  }

  static Object dot(Object[] parts, Attempt attempt) {
    attempt.requireWatch();
    return Dot.checked(Dot.join(parts));
  }

  static Object tuple(Object[] items) {
    return new Tuple(items);
  }

  static boolean isTuple(Object value, int size) {
    return value instanceof Tuple tuple && tuple.size() == size;
  }

  static Object item(Object tuple, int index) {
    return ((Tuple) tuple).stored()[index];
  }

  static Object sequence(Object[] items) {
    return Sequence.of(items);
  }

  static boolean isEmpty(Object sequence) {
    return ((Sequence) sequence).isEmpty();
  }

  static Object storedHead(Object sequence) {
    return nonEmpty(sequence).storedHead();
  }

  static Object storedTail(Object sequence) {
    return nonEmpty(sequence).storedTail();
  }

  private static Sequence nonEmpty(Object sequence) {
    if (isEmpty(sequence)) {
      throw giveUp();
    }
    return (Sequence) sequence;
  }

  static Object asSequence(Object value) {
    return Sequence.class.cast(value);
  }

  static Object concat(Object left, Object right) {
    return ((Sequence) left).concat(right);
  }

  static Object length(Object sequence, Attempt attempt) {
    attempt.requireWatch();
    return ((Sequence) sequence).length();
  }

  static Object[] members(Object set) {
    return Values.set(set).members().toArray();
  }

  static Object[] asArray(Object array) {
    return (Object[]) array;
  }

  static Object prefix(Object table, Object start) {
    return ((EventTable) table).prefix(data(start));
  }

  static Object output(Object prefix, Object field) {
    return ((EventPrefix) prefix).plus(field);
  }

  static Object event(Object prefix) {
    return ((EventPrefix) prefix).event("");
  }

  /** The entries of a map from events to what each binds. */
  static Object[] inputs(Object code, Object[] captured, Object start) {
    captured[captured.length - 1] = start;
    return ((Map<?, ?>) ((Code) code).eval(captured)).entrySet().toArray();
  }

  static Object inputEvent(Object entry) {
    return ((Map.Entry<?, ?>) entry).getKey();
  }

  static Object[] inputFrame(Object entry) {
    return (Object[]) ((Map.Entry<?, ?>) entry).getValue();
  }

  static Object named(Object routine, Object[] captured, Object[] arguments) {
    return ((Routine) routine).named(captured, arguments);
  }

  static MoveList moveList(boolean isOneMenu) {
    return new MoveList(isOneMenu);
  }

  static void offer(MoveList moves, Object event, Object next) {
    if (!moves.add((Event) event, next)) {
      throw Attempt.giveUp();
    }
  }
}
