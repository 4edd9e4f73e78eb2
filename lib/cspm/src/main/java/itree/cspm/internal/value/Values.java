package itree.cspm.internal.value;

import itree.core.ITree;
import itree.core.Unit;
import itree.cspm.internal.ScriptError;

/** Takes a stored value as the type that an operation needs, or says what it is instead. */
public final class Values {
  /** A deeper value may need a deep stack. */
  private static final int DEEPEST_AT_HAND = 3;

  private Values() {}

  public static int integer(Object stored) {
    return stored instanceof Integer number ? number : as(Integer.class, "an integer", stored);
  }

  /** The result of a calculation as a CSPm integer. */
  public static int fitted(long result) {
    if (result != (int) result) {
      throw new ScriptError("Integer overflow: the result " + result + " does not fit in 32 bits.");
    }
    return (int) result;
  }

  public static boolean bool(Object stored) {
    return as(Boolean.class, "true or false", stored);
  }

  public static Sequence sequence(Object stored) {
    return stored instanceof Sequence known ? known : as(Sequence.class, "a sequence", stored);
  }

  public static ValueMap map(Object stored) {
    return as(ValueMap.class, "a map", stored);
  }

  public static Callable function(Object stored) {
    return as(Callable.class, "a function", stored);
  }

  @SuppressWarnings("unchecked") // Every process that CSPm handles returns the unit value.
  public static ITree<Unit> process(Object stored) {
    return as(ITree.class, "a process", stored);
  }

  public static Tuple pair(Object stored) {
    Tuple tuple = as(Tuple.class, "a pair", stored);
    if (tuple.size() != 2) {
      throw mismatch("a pair", tuple);
    }
    return tuple;
  }

  /** A set, or the product that {@code A.B} or {@code (A, B)} stands for in a type. */
  public static ValueSet set(Object stored) {
    Object value = Lazy.force(stored);
    if (value instanceof ValueSet set) {
      return set;
    }
    if (value instanceof Tuple tuple && isType(value)) {
      return TypeSets.tuples(tuple.items().stream().map(Values::set).toList());
    }
    if (value instanceof Dot && isType(value)) {
      Object[] atoms = Dot.atoms(value);
      ValueSet product = Sets.END;
      for (int i = atoms.length - 1; i >= 0; i--) {
        product = DotProduct.of(set(atoms[i]), product);
      }
      return product;
    }
    throw mismatch("a set", value);
  }

  private static boolean isType(Object value) {
    if (value instanceof Tuple tuple) {
      return isType(tuple.items().get(0));
    }
    return (value instanceof Dot && !Dot.NOTHING.equals(value))
        ? isType(Dot.atoms(value)[0])
        : value instanceof ValueSet;
  }

  private static <T> T as(Class<T> type, String expected, Object stored) {
    Object value = Lazy.force(stored);
    if (type.isInstance(value)) {
      return type.cast(value);
    }
    throw mismatch(expected, value);
  }

  public static ScriptError mismatch(String expected, Object found) {
    return mismatch(expected, found, "");
  }

  /** The advice is empty, or sentences that each start with a space. */
  public static ScriptError mismatch(String expected, Object found, String advice) {
    return new ScriptError(
        ScriptError.Kind.MISMATCH,
        "Type mismatch: expected " + expected + ", but found " + describe(found) + "." + advice);
  }

  /** As in "the integer 3". */
  static String describe(Object value) {
    if (value instanceof ITree<?> process && ValuePrinter.name(process).isEmpty()) {
      return "a process";
    }
    return "the " + kind(value) + " " + ValuePrinter.brief(value);
  }

  static String kind(Object value) {
    Constructor head = Dot.head(value);
    if (head != null) {
      boolean isBare = value instanceof Constructor && !head.fields().isEnd();
      return head.isChannel() ? (isBare ? "channel" : "event") : "datatype value";
    } else if (value instanceof Integer) {
      return "integer";
    } else if (value instanceof Boolean) {
      return "Boolean";
    } else if (value instanceof Char) {
      return "character";
    } else if (value instanceof Tuple) {
      return "tuple";
    } else if (value instanceof Sequence) {
      return "sequence";
    } else if (value instanceof ValueSet) {
      return "set";
    } else if (value instanceof ValueMap) {
      return "map";
    } else if (value instanceof Callable) {
      return "function";
    } else if (value instanceof ITree) {
      return "process";
    }
    return value instanceof Dot ? "dotted value" : "Java value";
  }

  /** Whether these can be hashed without computing anything. */
  public static boolean areAtHand(Object[] stored) {
    return areAtHand(stored, 0, DEEPEST_AT_HAND);
  }

  static boolean areAtHand(Object[] stored, int from, int depth) {
    for (int i = from; i < stored.length; i++) {
      if (!(stored[i] instanceof Integer || isAtHand(stored[i], depth))) {
        return false;
      }
    }
    return true;
  }

  public static boolean isAtHand(Object stored) {
    return isAtHand(stored, DEEPEST_AT_HAND);
  }

  private static boolean isAtHand(Object stored, int depth) {
    return stored instanceof Integer
        || stored instanceof Constructor
        || stored instanceof Boolean
        || (depth > 0 && stored instanceof Sequence sequence && sequence.isAtHand(depth - 1))
        || (depth > 0 && stored instanceof Tuple tuple && tuple.isAtHand(depth - 1));
  }

  /** A hash in which lists of small numbers do not collide, as they do in {@code List.hashCode}. */
  public static int hash(Object[] values) {
    int hash = 1;
    for (Object value : values) {
      hash = mix(hash + value.hashCode());
    }
    return hash;
  }

  public static int mix(int hash) {
    int spread = (hash + 1) * 0x9E3779B1;
    return spread ^ (spread >>> 15);
  }
}
