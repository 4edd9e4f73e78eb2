package itree.cspm.internal.runtime;

import itree.core.ITree;
import itree.core.Unit;
import itree.core.internal.bridge.Terms;
import itree.cspm.internal.Memo;
import itree.cspm.internal.ScriptError;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The body of a named process, which the core asks for when it must. It identifies a state. */
public final class ProcessCall implements Supplier<ITree<Unit>>, Terms.SourceBody {
  /** What all the calls of one program share. */
  public static final class Shared {
    /** A component comes back to the same few calls again and again. */
    private final Memo<ProcessCall, ITree<Unit>> bodies = new Memo<>();

    /** Whether any value has come from Java, which may run a user's lambda. */
    public volatile boolean usesJava;
  }

  final Routine routine;
  final Closure values;

  ProcessCall(Routine routine, Object[] captured, Object[] arguments) {
    this.routine = routine;
    this.values = new Closure(routine.block, captured, arguments);
  }

  @Override
  public ITree<Unit> get() {
    ITree<Unit> body = routine.onlyBody;
    if (body == null) {
      body = routine.shared.bodies.get(this, call -> routine.build(values));
      if (values.captured.length + values.arguments.length == 0) {
        routine.onlyBody = body;
      }
    }
    return body;
  }

  @Override
  public int hashCode() {
    return values.hashOfCall();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ProcessCall that
        && routine == that.routine
        && hashCode() == that.hashCode()
        && values.equals(that.values);
  }

  @Override
  public Terms.SourceCodec newSourceCodec() {
    return new CallCodec();
  }

  @Override
  public boolean isMenu() {
    return routine.isMenu();
  }

  @Override
  public @Nullable List<Object> moves() {
    return routine.isMenu() ? routine.moves(values) : null;
  }

  /** They are computed, but a faulty one is only a stand-in. */
  @Override
  public List<?> arguments() {
    int unused = hashCode();
    return Arrays.asList(values.arguments);
  }

  @Override
  public ScriptError mistake(String message) {
    return new ScriptError(routine.block.span, message);
  }
}
