package itree.core.internal.system;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongList;
import it.unimi.dsi.fastutil.objects.Object2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Function;

/** The transition system of any objects with a successor function. The start is state 0. */
public final class NumberedSystem<S> implements TransitionSystem {
  /** Takes the successors of a state, with any τ first. */
  public interface Sink<S> {
    void add(int label, S target);
  }

  private final BiConsumer<S, Sink<S>> successors;
  private final Function<S, ?> identity;
  private final Object2IntOpenHashMap<Object> numbers = new Object2IntOpenHashMap<>();
  private final List<S> states = new ArrayList<>();
  private final IntList parents = new IntArrayList();
  private final Int2ObjectMap<long[]> edges = new Int2ObjectOpenHashMap<>();

  /** Objects with equal identities are one state, and the first of them stands for it. */
  public NumberedSystem(S start, Function<S, ?> identity, BiConsumer<S, Sink<S>> successors) {
    this.successors = successors;
    this.identity = identity;
    numbers.defaultReturnValue(-1);
    number(start, -1);
  }

  private int number(S state, int parent) {
    int known = numbers.putIfAbsent(identity.apply(state), states.size());
    if (known < 0) {
      states.add(state);
      parents.add(parent);
    }
    return known < 0 ? states.size() - 1 : known;
  }

  public S get(int state) {
    return states.get(state);
  }

  /** The state that this one was first reached from, or -1. */
  int parent(int state) {
    return parents.getInt(state);
  }

  /** How many states have been reached so far. */
  public int size() {
    return states.size();
  }

  @Override
  public long[] edges(int state) {
    if (!edges.containsKey(state)) {
      LongList found = new LongArrayList();
      successors.accept(
          get(state),
          (label, target) -> found.add(TransitionSystem.edge(label, number(target, state))));
      edges.put(state, found.toLongArray());
    }
    return edges.get(state);
  }
}
