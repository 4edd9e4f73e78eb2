package itree.cspm.internal.value;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Two or more values, each computed when it is needed. */
public final class Tuple {
  private final Object[] items;
  private int hash;
  private @Nullable String label;

  public Tuple(Object... items) {
    this.items = items;
  }

  public int size() {
    return items.length;
  }

  /** The items, which may still be lazy. The array must not be changed. */
  public Object[] stored() {
    return items;
  }

  public List<Object> items() {
    return Arrays.asList(computed());
  }

  /** The items. The array must not be changed. */
  public Object[] computed() {
    for (int i = 0; i < items.length; i++) {
      items[i] = Lazy.force(items[i]);
    }
    return items;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || (other instanceof Tuple that && Arrays.equals(computed(), that.computed()));
  }

  boolean isAtHand(int depth) {
    return hash != 0 || Values.areAtHand(items, 0, depth);
  }

  @Override
  public int hashCode() {
    if (hash == 0) {
      hash = Values.hash(computed());
    }
    return hash;
  }

  @Override
  public String toString() {
    // The core orders events by their text, so this is asked often.
    if (label == null) {
      label = ValuePrinter.label(this);
    }
    return label;
  }
}
