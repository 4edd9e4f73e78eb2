package itree.core.internal.term;

import itree.core.Event;
import itree.core.ITree;
import itree.core.ModelException;
import itree.core.internal.value.Notation;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A named process with arguments, such as {@code Cell(2, 0)}. Its body is built when needed. */
public final class Call extends Term {
  /** A body that was read from a text. It alone identifies its call, and it holds the arguments. */
  public interface Located {
    /** An error that says where in the text it stands. */
    ModelException mistake(String message);

    List<?> arguments();

    /** A new codec for calls such as this. */
    Codec newCodec();

    /** Whether it surely comes to a standard choice of prefixes, or fails. */
    boolean isMenu();

    /**
     * The moves of a menu, found without building it; or null. Each event is followed by what it
     * leads to, and the ways of one event are in their order.
     */
    @Nullable List<Object> moves();
  }

  /**
   * Writes calls as a few words. Equal calls have equal words, and those of one call are never the
   * start of another's. Many threads may use it while it learns nothing.
   */
  public interface Codec {
    /**
     * The words, or null if the call is too large or, unless it learns, holds a value new to it.
     */
    long @Nullable [] pack(Object body, boolean learns);

    ITree<?> unpack(long[] words, int at);
  }

  private final String name;
  private final List<?> arguments;
  private final Supplier<? extends ITree<?>> body;
  private final @Nullable Located located;

  public Call(String name, List<?> arguments, Supplier<? extends ITree<?>> body) {
    this.name = name;
    this.arguments = arguments;
    this.body = body;
    this.located = body instanceof Located read ? read : null;
  }

  /** The body of a term that is a call from a text, and otherwise null. */
  public static @Nullable Located located(Object term) {
    return term instanceof Call call ? call.located : null;
  }

  private List<?> arguments() {
    return located != null ? located.arguments() : arguments;
  }

  ModelException mistake(String message) {
    return located != null ? located.mistake(message) : new ModelException(message);
  }

  @Override
  protected List<Term> operands() {
    return List.of(of(body.get()));
  }

  /**
   * A network is not labelled with the name. Its components return to their starts one by one, and
   * the state that they make must equal the first.
   */
  @Override
  protected Term combine(State[] states) {
    State state = states[0];
    return state.result() != null || state.isNetwork() || state instanceof Named
        ? state
        : new Named(this, state);
  }

  @Override
  protected Object[] parts() {
    return located != null ? new Object[] {body} : new Object[] {name, arguments, body};
  }

  @Override
  public String toString() {
    return arguments().isEmpty()
        ? name
        : Notation.shorten(Notation.list(name + "(", arguments(), ")"));
  }

  /** The name, with its arguments shortened. */
  public Syntax syntax() {
    String shown =
        arguments().stream().map(Syntax::brief).collect(Collectors.joining(", ", "(", ")"));
    return Syntax.atom(arguments().isEmpty() ? name : name + Notation.abbreviate(shown, 40));
  }

  /** The first state of a call. The call alone identifies it. */
  public static final class Named extends TransparentState {
    private final Call call;

    private Named(Call call, State body) {
      super(body);
      this.call = call;
    }

    @Override
    public Term over(Term next) {
      return next;
    }

    @Override
    public boolean idles() {
      return operandIdles;
    }

    @Override
    public Call key() {
      return call;
    }

    @Override
    public State unlabelled() {
      return operand.unlabelled();
    }

    @Override
    public Inference inference(Event event, int way) {
      return Inference.common("definition", "N = P, P —x→ P′ gives N —x→ P′");
    }

    @Override
    public Syntax syntax() {
      return call.syntax();
    }

    @Override
    protected Object[] parts() {
      return new Object[] {call};
    }
  }
}
