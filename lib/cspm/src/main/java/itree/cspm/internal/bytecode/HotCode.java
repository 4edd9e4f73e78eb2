package itree.cspm.internal.bytecode;

import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.value.Lazy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** An expression that is interpreted until it has run often, and then tries its bytecode first. */
public final class HotCode implements Code {
  /** How many expressions have been translated, since nothing else shows it. */
  static final AtomicInteger TRANSLATED = new AtomicInteger();

  // Each success earns 1. Bytecode that gives up more often than its cost allows is dropped.
  private static final int MOST_CREDIT = 2_000;
  private static final int COST_OF_GIVING_UP = 50;

  /** A menu is so many times the work of an expression, so it is translated sooner. */
  private static final int USES_IN_A_MENU = 10;

  private final Code interpreted;
  private final Supplier<Optional<Translation>> translate;
  private volatile @Nullable Translation translation;

  // Both ways give one value, so a race on these can only cost time.
  private int usesLeft;
  private int credit = MOST_CREDIT;
  private boolean needsWatch;

  private HotCode(Code interpreted, Supplier<Optional<Translation>> translate, int uses) {
    this.interpreted = interpreted;
    this.translate = translate;
    this.usesLeft = uses;
  }

  /**
   * Code for an expression whose variables are in the block. Where the interpreter would give a
   * lazy value, the bytecode gives the computed one.
   *
   * @param uses after how many it is translated, in the background; or 0, to do that at the first
   */
  public static Code of(
      Code interpreted, Expression expression, Block block, Linker linker, int uses) {
    return new HotCode(
            interpreted,
            () ->
                ClassBuilder.translate(
                    method ->
                        new ExpressionWriter(method, linker, block::knownSlot).result(expression)),
            uses)
        .started();
  }

  /** Code that gives the {@link MoveList} of a routine's frame when it can, and otherwise false. */
  public static Code ofMenu(List<Definition.Clause> clauses, Block block, Linker linker, int uses) {
    return new HotCode(
            Code.constant(false),
            () ->
                ClassBuilder.translate(
                    method -> new MenuWriter(method, linker, block).clauses(clauses)),
            uses / USES_IN_A_MENU)
        .started();
  }

  private Code started() {
    if (usesLeft > 0) {
      return this;
    }
    Lazy ready = Lazy.of(this::install);
    return frame -> ((Code) Lazy.force(ready)).eval(frame);
  }

  @Override
  public Object eval(Object[] frame) {
    Translation fast = translation;
    Object value = fast == null ? null : attempt(fast, frame);
    if (value != null) {
      return value;
    } else if (usesLeft > 0 && --usesLeft == 0) {
      // This thread may have too little stack left to load classes.
      Thread translator = new Thread(this::install, "cspm-translator");
      translator.setDaemon(true);
      translator.start();
    }
    return interpreted.eval(frame);
  }

  private Code install() {
    translate
        .get()
        .ifPresent(
            made -> {
              translation = made;
              TRANSLATED.incrementAndGet();
            });
    return this;
  }

  private @Nullable Object attempt(Translation fast, Object[] frame) {
    Attempt attempt = new Attempt(needsWatch);
    Object value = attempt.of(fast, frame);
    if (value == null && attempt.lackedWatch()) {
      needsWatch = true;
      return attempt(fast, frame);
    } else if (value == null) {
      credit -= COST_OF_GIVING_UP;
      translation = credit > 0 ? fast : null;
    } else if (credit < MOST_CREDIT) {
      credit++;
    }
    return value;
  }
}
