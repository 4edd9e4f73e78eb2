package itree.cspm.internal.value;

import itree.core.internal.bridge.Work;
import itree.cspm.internal.Bounds;
import itree.cspm.internal.ScriptError;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A lazy sequence: a run of stored items, and then the rest, which may not be computed yet. */
public final class Sequence {
  public static final Sequence EMPTY = new Sequence(new Object[0], 0, null);

  /** Up to this length, copying a run costs less than linking to it. */
  private static final int SHORT = 64;

  /** A hash looks no further, so that an infinite sequence has one. */
  private static final int HASHED = 10_000;

  private final Object[] items;
  private final int from;
  private final @Nullable Object rest;
  private int hash;

  private Sequence(Object[] items, int from, @Nullable Object rest) {
    this.items = items;
    this.from = from;
    this.rest = rest;
  }

  /** The items may be lazy. The array is the sequence's to keep. */
  public static Sequence of(Object[] items) {
    return items.length == 0 ? EMPTY : new Sequence(items, 0, null);
  }

  public static Sequence of(String text) {
    return of(text.codePoints().mapToObj(Char::new).toArray());
  }

  /** From {@code low} to {@code high}, both included. */
  public static Sequence range(int low, int high) {
    Object[] run = new Object[(int) Math.max(0, Math.min(SHORT, (long) high - low + 1))];
    Arrays.setAll(run, i -> low + i);
    boolean isAll = (long) high - low < SHORT;
    return isAll ? of(run) : new Sequence(run, 0, Lazy.of(() -> range(low + SHORT, high)));
  }

  public boolean isEmpty() {
    return items.length == 0;
  }

  /** The first item, which may still be lazy. */
  public Object storedHead() {
    return items[from];
  }

  /** The sequence after the first item, which may still be lazy. */
  public Object storedTail() {
    if (from + 1 < items.length) {
      return new Sequence(items, from + 1, rest);
    }
    return rest == null ? EMPTY : rest;
  }

  public Object head() {
    return force(from);
  }

  public Sequence tail() {
    return skip(1);
  }

  /** This sequence and then {@code next}, which may be lazy and is left so. */
  public Sequence concat(Object next) {
    if (isEmpty()) {
      return Values.sequence(next);
    }
    if (rest != null) {
      return new Sequence(items, from, Lazy.of(() -> Values.sequence(rest).concat(next)));
    }
    int length = items.length - from;
    if (Lazy.peek(next) instanceof Sequence known
        && known.rest == null
        && known.items.length - known.from <= Math.max(SHORT, length)) {
      int more = known.items.length - known.from;
      requireListable((long) length + more);
      Object[] both = Arrays.copyOfRange(items, from, items.length + more);
      System.arraycopy(known.items, known.from, both, length, more);
      return of(both);
    }
    return new Sequence(items, from, next);
  }

  /** The sequences that {@code expand} gives for each stored item, joined lazily. */
  public static Sequence flatMap(Object source, Function<Object, Sequence> expand) {
    for (Sequence left = Values.sequence(source); !left.isEmpty(); left = left.tail()) {
      Work.poll();
      Sequence expanded = expand.apply(left.storedHead());
      if (!expanded.isEmpty()) {
        Object later = left.storedTail();
        return expanded.concat(Lazy.of(() -> flatMap(later, expand)));
      }
    }
    return EMPTY;
  }

  public int length() {
    long length = 0;
    for (Sequence run = this; !run.isEmpty(); run = run.nextRun()) {
      length += run.items.length - run.from;
      requireListable(length);
    }
    return (int) length;
  }

  /** All the items, which may still be lazy. */
  public Object[] stored() {
    Object[] all = new Object[length()];
    int count = 0;
    for (Sequence run = this; !run.isEmpty(); run = run.nextRun()) {
      System.arraycopy(run.items, run.from, all, count, run.items.length - run.from);
      count += run.items.length - run.from;
    }
    return all;
  }

  public List<Object> items() {
    List<Object> all = Arrays.asList(stored());
    all.replaceAll(
        stored -> {
          Work.poll();
          return Lazy.force(stored);
        });
    return all;
  }

  /** The first items, as many as there are up to {@code most}. */
  public List<Object> take(int most) {
    var taken = new ArrayList<Object>();
    for (Sequence run = this; !run.isEmpty() && taken.size() < most; run = run.nextRun()) {
      for (int i = run.from; i < run.items.length && taken.size() < most; i++) {
        taken.add(run.force(i));
      }
    }
    return taken;
  }

  /** The length, if all the items are at the end of {@link #run}; and otherwise -1. */
  public int lengthOfOnlyRun() {
    return rest == null ? items.length - from : -1;
  }

  /** An array that ends with the first run of stored items. It must not be changed. */
  public Object[] run() {
    return items;
  }

  /** The text, if this is a string that is not empty. */
  public @Nullable String asText() {
    if (isEmpty() || !(head() instanceof Char)) {
      return null;
    }
    var text = new StringBuilder();
    for (Object item : items()) {
      if (!(item instanceof Char character)) {
        return null;
      }
      text.appendCodePoint(character.codePoint());
    }
    return text.toString();
  }

  /** What is left of {@code other} after this sequence, or null if it does not start with it. */
  public @Nullable Sequence strippedFrom(Sequence other) {
    Sequence mine = this;
    Sequence theirs = other;
    for (long count = 0; !mine.isEmpty(); ) {
      if (mine.items == theirs.items && mine.from == theirs.from && mine.rest == theirs.rest) {
        return EMPTY;
      }
      int shared = Math.min(mine.items.length - mine.from, theirs.items.length - theirs.from);
      for (int i = 0; i < shared; i++) {
        if (!mine.force(mine.from + i).equals(theirs.force(theirs.from + i))) {
          return null;
        }
      }
      if (shared == 0) {
        return null;
      }
      count += shared;
      requireListable(count);
      mine = mine.skip(shared);
      theirs = theirs.skip(shared);
    }
    return theirs;
  }

  private Object force(int index) {
    Object item = items[index];
    if (item instanceof Lazy) {
      item = Lazy.force(item);
      items[index] = item;
    }
    return item;
  }

  /** What follows some items of the first run. */
  private Sequence skip(int count) {
    return from + count < items.length ? new Sequence(items, from + count, rest) : nextRun();
  }

  private Sequence nextRun() {
    if (rest == null) {
      return EMPTY;
    }
    Work.poll();
    return Values.sequence(rest);
  }

  private static void requireListable(long length) {
    if (length > Bounds.MEMBERS) {
      throw new ScriptError(
          ScriptError.Kind.UNSUPPORTED,
          "This needs the whole of a sequence that is infinite, or longer than the limit of "
              + Bounds.format(Bounds.MEMBERS)
              + " items.");
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    Sequence left = other instanceof Sequence that ? strippedFrom(that) : null;
    return left != null && left.isEmpty();
  }

  boolean isAtHand(int depth) {
    return hash != 0 || (rest == null && Values.areAtHand(items, from, depth));
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      int sum = 1;
      int left = HASHED;
      for (Sequence run = this; !run.isEmpty() && left > 0; run = run.nextRun()) {
        for (int i = run.from; i < run.items.length && left > 0; i++, left--) {
          sum = Values.mix(sum + run.force(i).hashCode());
        }
      }
      hash = sum;
    }
    return hash;
  }

  @Override
  public String toString() {
    return ValuePrinter.label(this);
  }
}
