package itree.cspm.internal.event;

import itree.core.Event;
import itree.core.internal.bridge.Work;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Dot;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.Sets;
import itree.cspm.internal.value.ValuePrinter;
import itree.cspm.internal.value.ValueSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * A channel with some of its fields. Prefixes form a tree that grows as they are used, so a field
 * is checked, an input is listed and an event is built only once or twice.
 */
public final class EventPrefix {
  /** An input with more values than this is not listed, but tested against each event. */
  public static final int WIDE = 1 << 20;

  public final Object value;

  /** All that may complete it. */
  public final ValueSet rest;

  /** Whether {@code rest} is one given event's, so that a field that differs is no error. */
  public final boolean isTrial;

  private final EventTable table;
  private volatile @Nullable Map<Object, EventPrefix> longer;
  private volatile @Nullable Event event;
  private volatile @Nullable Lazy nextFields;

  // A race on this only delays remembering.
  private boolean isReused = true;

  EventPrefix(EventTable table, Object value, ValueSet rest, boolean isTrial) {
    this.table = table;
    this.value = value;
    this.rest = rest;
    this.isTrial = isTrial;
  }

  /**
   * Whether it has been used before. Each cell of a large network has prefixes that never are, and
   * what follows those is not remembered.
   */
  public boolean isReused() {
    return isReused;
  }

  /** This prefix, allowed to go on only as one given event does. */
  public EventPrefix trial(Object whole) {
    return new EventPrefix(table, value, Sets.single(whole).afterAll(value), true);
  }

  /** In a trial, the result's {@code rest} is empty if this is not how the event goes on. */
  public EventPrefix plus(Object more) {
    if (more instanceof Dot && Dot.atoms(more).length == 0) {
      return this;
    }
    Map<Object, EventPrefix> known = longer;
    EventPrefix next = known == null ? null : known.get(more);
    if (next != null) {
      if (!next.isReused) {
        next.isReused = true; // A write each time would take its cache line from the other cores.
      }
      return next;
    }
    next = new EventPrefix(table, Dot.join(value, more), rest.afterAll(more), isTrial);
    if (!isTrial && next.rest.isNone()) {
      throw Dot.outside(next.value);
    }
    next.isReused = false;
    if (!isTrial && isReused && table.mayRemember(1)) {
      known = known != null ? known : new ConcurrentHashMap<>();
      known.put(more, next);
      longer = known;
    }
    return next;
  }

  /** The event, if nothing is missing. The advice is added to the error if something is. */
  public Event event(String advice) {
    Event built = event;
    if (built == null) {
      if (!rest.isEnd()) {
        throw rest instanceof JavaChannelFields
            ? Dot.outside(value)
            : new ScriptError(
                "Incomplete event: %s needs a further value, from %s.%s"
                    .formatted(ValuePrinter.brief(value), ValuePrinter.brief(rest), advice));
      }
      built = table.build(value);
      event = built;
    }
    return built;
  }

  /** Each value that the next field may have, or null if they are too many to list. */
  @SuppressWarnings("unchecked")
  public @Nullable List<Object> nextFields() {
    Lazy listed = nextFields;
    if (listed == null) {
      listed =
          Lazy.of(
              () -> {
                var fields = new ArrayList<Object>();
                return addFields(Dot.NOTHING, null, rest, fields) ? fields : false;
              });
      nextFields = listed;
    }
    return Lazy.force(listed) instanceof List<?> fields ? (List<Object>) fields : null;
  }

  /**
   * Adds each way to finish a field, and says whether they were few enough. A field that starts
   * with a constructor goes on until the constructor's {@code own} fields end.
   */
  private static boolean addFields(
      Object begun, @Nullable ValueSet own, ValueSet rest, List<Object> fields) {
    Work.poll();
    if (rest.isNone() || (own != null && own.isNone())) {
      return true;
    } else if (own != null && (own.isEnd() || rest.isEnd())) {
      fields.add(begun);
      return fields.size() <= WIDE;
    } else if (rest.heads().bound() > WIDE
        || (own != null && Math.min(own.bound(), rest.bound()) > WIDE)) {
      return false;
    }
    for (Object atom : rest.heads().members()) {
      ValueSet left =
          own != null ? own.after(atom) : atom instanceof Constructor tag ? tag.fields() : Sets.END;
      if (!addFields(Dot.join(begun, atom), left, rest.after(atom), fields)) {
        return false;
      }
    }
    return true;
  }
}
