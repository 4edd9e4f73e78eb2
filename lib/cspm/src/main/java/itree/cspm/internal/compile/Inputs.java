package itree.cspm.internal.compile;

import static java.util.Objects.requireNonNull;

import itree.core.Channel;
import itree.core.Csp;
import itree.core.Domain;
import itree.core.Event;
import itree.core.ITree;
import itree.core.Pair;
import itree.core.Unit;
import itree.core.internal.bridge.Terms;
import itree.cspm.internal.DeepStack;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.Span;
import itree.cspm.internal.bytecode.Linker;
import itree.cspm.internal.event.EventPrefix;
import itree.cspm.internal.event.EventTable;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.ChoiceBuilder;
import itree.cspm.internal.runtime.Closure;
import itree.cspm.internal.runtime.Continuation;
import itree.cspm.internal.runtime.InputText;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Dot;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The part of a prefix from its first {@code ?} on: a menu of events, each with what follows it.
 */
final class Inputs {
  /** Beyond this many values, what follows each value is made only on demand. */
  private static final int FEW = 32;

  private final EventTable table;
  private final Block block;
  private final Block.Captures captures;
  private final PrefixFields fields;
  private final InputText text;
  private final Function<Object[], Continuation> next;

  private final boolean takesAnything;

  /** How many slots the fields bind, or -1 if they use variables, and so cannot be listed once. */
  private final int bound;

  private final Map<EventPrefix, Listing> listings = new ConcurrentHashMap<>();

  /**
   * All that the fields offer after one start.
   *
   * @param bindings for each event, what the fields bind
   * @param menu makes a state of a continuation, if the events are many
   */
  private record Listing(
      Map<Event, Object[]> bindings,
      @Nullable Function<Function<Event, ITree<Unit>>, ITree<Unit>> menu) {}

  Inputs(Compiler outside, List<Expression.Field> written, Expression.Prefix prefix, Span span) {
    table = outside.program().table;
    block = new Block(span, 0);
    Compiler at = outside.in(block);
    fields = new PrefixFields(at, prefix.event(), written, true);
    bound = block.sizeIfClosed();
    text = new InputText(prefix, written);
    var following = new Block(prefix.next().span(), 0);
    following.input = text;
    next = Processes.continuation(at, prefix.next(), following);
    var first = (Expression.Input) written.get(0);
    takesAnything =
        written.size() == 1 && first.restriction() == null && first.pattern().isIrrefutable();
    captures = block.capturesIn(outside.block());
    outside.locals().shareInputs(prefix, new Linker.Fragment(block, this::bindings));
  }

  /**
   * For bytecode: what each event binds, or false. It is given the start after what it captures.
   */
  private Object bindings(Object[] values) {
    Listing listing =
        listing(Arrays.copyOf(values, values.length - 1), (EventPrefix) values[values.length - 1]);
    return listing == null ? false : listing.bindings;
  }

  private @Nullable Listing listing(Object[] captured, EventPrefix start) {
    Listing known = listings.get(start);
    return known != null ? known : list(captured, start);
  }

  void addTo(ChoiceBuilder choice, Object[] outside, EventPrefix start) {
    Object[] captured = captures.from(outside);
    Listing listing = listing(captured, start);
    if (listing != null && listing.menu != null) {
      choice.add(listing.menu.apply(new Listed(captured, start, listing)));
      return;
    } else if (listing != null) {
      listing.bindings.forEach((event, values) -> choice.add(event, after(captured, values)));
      return;
    }
    var open = new Open(captured, start);
    Channel<Object> channel = table.channel(EventTable.channelOf(start.value));
    boolean isTotal = takesAnything && start.value instanceof Constructor;
    choice.add((isTotal ? Csp.inp(channel) : Csp.inp(channel, open)).bind(open));
  }

  /** The events on offer, or null if they are too many to list. */
  private @Nullable Listing list(Object[] captured, EventPrefix start) {
    Object[] frame = block.open(captured);
    var bindings = new LinkedHashMap<Event, Object[]>();
    boolean isListed =
        fields.forEach(
            frame,
            start,
            whole -> {
              bindings.put(
                  Prefixes.complete(whole, block.span),
                  Arrays.copyOf(frame, bound < 0 ? frame.length : bound));
              return bindings.size() <= EventPrefix.WIDE;
            });
    if (!isListed) {
      return null;
    }
    boolean isKept = bound >= 0 && start.isReused() && table.mayRemember(1 + bindings.size());
    boolean isLazy = bindings.size() > FEW && bound >= 0;
    var listing = new Listing(bindings, isLazy ? Terms.menu(List.copyOf(bindings.keySet())) : null);
    if (isKept) {
      listings.put(start, listing);
    }
    return listing;
  }

  private Continuation after(Object[] captured, Object[] values) {
    Object[] frame = bound < 0 ? values : block.open(captured);
    System.arraycopy(values, 0, frame, 0, Math.max(0, bound));
    return next.apply(frame);
  }

  /** What follows each event of a wide input. */
  private final class Listed extends Closure
      implements Function<Event, ITree<Unit>>, Terms.InputSource {
    private final EventPrefix start;
    private final Listing listing;

    Listed(Object[] captured, EventPrefix start, Listing listing) {
      super(Inputs.this.block, captured, new Object[] {start.value});
      this.start = start;
      this.listing = listing;
    }

    @Override
    public Pair<String, String> input(String channel, List<Event> offered) {
      return text.write(start.value, this);
    }

    @Override
    public ITree<Unit> apply(Event event) {
      return after(captured, requireNonNull(listing.bindings.get(event))).get();
    }
  }

  /** An input too wide to list: both the set of values that it takes, and what follows each. */
  private final class Open extends Closure
      implements Domain<Object>, Function<Object, ITree<Unit>>, Terms.InputSource {
    private final EventPrefix start;

    Open(Object[] captured, EventPrefix start) {
      super(Inputs.this.block, captured, new Object[] {start.value});
      this.start = start;
    }

    /** What follows if the channel carries this value: one continuation or none. */
    private List<Continuation> match(Object carried) {
      Object event = Dot.join(EventTable.channelOf(start.value), table.java.fields(carried));
      Object[] frame = block.open(captured);
      var found = new ArrayList<Continuation>(1);
      fields.forEach(
          frame,
          start.trial(event),
          whole -> {
            Prefixes.complete(whole, block.span);
            return found.add(next.apply(frame));
          });
      return found;
    }

    @Override
    public boolean contains(Object carried) {
      return !DeepStack.call(block.span, () -> match(carried)).isEmpty();
    }

    @Override
    public ITree<Unit> apply(Object carried) {
      return DeepStack.call(block.span, () -> match(carried)).get(0).get();
    }

    @Override
    public Pair<String, String> input(String channel, List<Event> offered) {
      return text.write(start.value, this);
    }

    @Override
    public long bound() {
      return UNBOUNDED;
    }

    @Override
    public Iterator<Object> iterator() {
      throw ScriptError.unsupported("This input has too many values to list.").at(block.span);
    }

    @Override
    public String toString() {
      return block.span.text();
    }
  }
}
