package itree.core.internal.bridge;

import itree.core.Event;
import itree.core.ITree;
import itree.core.Warning;
import itree.core.internal.compression.Compression;
import itree.core.internal.term.Call;
import itree.core.internal.term.Offers;
import itree.core.internal.term.Syntax;
import itree.core.internal.term.Term;
import itree.core.internal.term.Visible;
import itree.core.internal.view.ProcessNames;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** What a language that compiles to trees needs beyond the public operators. */
public final class Terms {
  private Terms() {}

  /** The body of a call that was read from a text. Give {@code Csp.call} no arguments with it. */
  public interface SourceBody extends Call.Located {
    SourceCodec newSourceCodec();

    @Override
    default Call.Codec newCodec() {
      return newSourceCodec();
    }
  }

  /** How a search keeps the calls of such bodies. */
  public interface SourceCodec extends Call.Codec {}

  /** A menu with more events must not give its {@link SourceBody#moves}. */
  public static final int WIDEST_EAGER_MENU = Offers.WIDEST_EAGER;

  /** Whether the process is a named one, so that its {@code toString} is its name and arguments. */
  public static boolean isCall(Object process) {
    return process instanceof Call;
  }

  /** FDR's {@code normal}. */
  public static <R> ITree<R> normal(ITree<R> process) {
    return new Compression(Term.of(process), Compression.Method.NORMAL).typed();
  }

  /** FDR's {@code diamond}. */
  public static <R> ITree<R> diamond(ITree<R> process) {
    return new Compression(Term.of(process), Compression.Method.DIAMOND).typed();
  }

  /** Like {@code Csp.vis} with a list, for many continuations that share one menu. */
  public static <R> Function<Function<Event, ITree<R>>, ITree<R>> menu(List<Event> offered) {
    Visible shared = Visible.of(offered, event -> Visible.STOP.typed());
    return next -> shared.followedBy(next).typed();
  }

  /** The same process. Every verdict that runs it carries these warnings. */
  public static <R> ITree<R> warned(ITree<R> process, List<Warning> warnings) {
    return warnings.isEmpty() ? process : new Warned(Term.of(process), warnings).typed();
  }

  /** The function of a menu that was read from a text, and so can write its inputs. */
  public interface InputSource extends Syntax.InputSource {}

  /** Says which variable, if any, holds a process. Components and terms then go by that name. */
  public static void nameBy(Function<ITree<?>, Optional<String>> variableHolding) {
    ProcessNames.lookUpBy(variableHolding);
  }
}
