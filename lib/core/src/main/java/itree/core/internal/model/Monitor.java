package itree.core.internal.model;

import itree.core.internal.transition.Initials;
import itree.core.internal.transition.StatePath;

/**
 * Follows a process step by step, and says when it breaks a property. It is a deterministic machine
 * with numbered nodes. Only {@link #prepare} and the explanations may change it; all else is called
 * on many threads.
 */
public interface Monitor {
  /** What a monitor makes of a state. */
  enum Finding {
    ALLOWED,
    BREACHED,
    /** It cannot tell before {@link #prepare} has been called. */
    UNPREPARED
  }

  /** From {@link #after}: the node is not known before {@link #prepare} has been called. */
  int UNPREPARED = -2;

  int start();

  /** How many nodes there are so far. With only one, the search does not ask for {@link #after}. */
  int size();

  Finding observe(int node, Initials state);

  /** Builds what {@link #observe} and {@link #after} need for this state. */
  default void prepare(int node, Initials state) {}

  /** The node after a visible event or ✓ of a state that is allowed. */
  default int after(int node, Initials state, int label) {
    return node;
  }

  /** Whether the event that leads to this node breaks the property. */
  default boolean isForbidden(int node) {
    return false;
  }

  /** Whether anything at all is allowed from this node on. */
  default boolean allowsAll(int node) {
    return false;
  }

  /** Whether all that can break the property is an event that is forbidden. */
  default boolean forbidsOnlyEvents() {
    return false;
  }

  /** Whether a cycle of τ steps breaks the property. */
  boolean forbidsDivergence();

  /** What is wrong with a state that is breached or, failing that, with its forbidden event. */
  Breach explain(int node, Initials state);

  /** The breach at the end of a path, with any refusals on the way that are part of it. */
  default Breach along(StatePath path, Breach atTheEnd) {
    return atTheEnd;
  }
}
