package itree.cspm.internal.bytecode;

import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Code;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Code that is interpreted until it has run often, and then tries its bytecode first. */
public final class HotCode implements Code {
  // How many have been translated, and how many of those dropped, since nothing else shows it.
  public static final AtomicInteger TRANSLATED = new AtomicInteger();
  public static final AtomicInteger DROPPED = new AtomicInteger();

  /** A menu is so many times the work of an expression, so it is translated sooner. */
  private static final int USES_IN_A_MENU = 20;

  // Each success earns 1. Bytecode that gives up more often than it can pay for is dropped.
  private static final int MOST_CREDIT = 2_000;
  private static final int COST_OF_GIVING_UP = 50;

  private final Code interpreted;
  private final Consumer<MethodWriter> body;
  private final boolean isAwaited;
  private volatile @Nullable Translation translation;

  // Both ways give one value, so a race on these can only cost time.
  private int usesLeft;
  private int credit = MOST_CREDIT;
  private boolean needsWatch;

  private HotCode(Code interpreted, Consumer<MethodWriter> body, int uses, boolean isAwaited) {
    this.interpreted = interpreted;
    this.body = body;
    this.usesLeft = Math.max(1, uses);
    this.isAwaited = isAwaited;
  }

  /**
   * Code for an expression whose variables are in the block. Where the interpreter would give a
   * lazy value, the bytecode gives the computed one.
   *
   * @param uses after how many it is translated in the background; or 0, to do so before the first
   */
  public static Code of(
      Code interpreted, Expression expression, Block block, Linker linker, int uses) {
    return new HotCode(
        interpreted,
        method -> new ExpressionWriter(method, linker, block::knownSlot).result(expression),
        uses,
        uses == 0);
  }

  /**
   * Code that gives the {@link MoveList} of a routine's frame when it can, and otherwise false. It
   * waits for its bytecode, since a search that went on would keep every core from making that.
   */
  public static Code ofMenu(List<Definition.Clause> clauses, Block block, Linker linker, int uses) {
    return new HotCode(
        Code.constant(false),
        method -> new MenuWriter(method, linker, block).clauses(clauses),
        uses / USES_IN_A_MENU,
        true);
  }

  @Override
  public Object eval(Object[] frame) {
    if (usesLeft > 0 && --usesLeft == 0) {
      translate();
    }
    Translation fast = translation;
    Object value = fast == null ? null : attempt(fast, frame);
    return value != null ? value : interpreted.eval(frame);
  }

  /** It takes a new thread, as this one may have too little stack left to load classes. */
  private void translate() {
    Thread translator =
        new Thread(() -> ClassBuilder.translate(body).ifPresent(this::install), "cspm-translator");
    translator.setDaemon(true);
    translator.start();
    try {
      if (isAwaited) {
        translator.join();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private void install(Translation made) {
    translation = made;
    TRANSLATED.incrementAndGet();
  }

  private @Nullable Object attempt(Translation fast, Object[] frame) {
    Attempt attempt = new Attempt(needsWatch);
    Object value = attempt.of(fast, frame);
    if (value == null && attempt.lackedWatch()) {
      needsWatch = true;
      return attempt(fast, frame);
    } else if (value == null) {
      credit -= COST_OF_GIVING_UP;
      if (credit <= 0) {
        translation = null;
        DROPPED.incrementAndGet();
      }
    } else if (credit < MOST_CREDIT) {
      credit++;
    }
    return value;
  }
}
