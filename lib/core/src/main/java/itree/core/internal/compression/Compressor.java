package itree.core.internal.compression;

import itree.core.ProcessException;
import itree.core.internal.operator.Chaos;
import itree.core.internal.support.Abstraction;
import itree.core.internal.support.Activities;
import itree.core.internal.support.Budget;
import itree.core.internal.support.Context;
import itree.core.internal.system.NetworkSystem;
import itree.core.internal.system.Quotient;
import itree.core.internal.term.Call;
import itree.core.internal.term.State;
import itree.core.internal.term.Term;
import itree.core.internal.transition.EventNumbering;
import itree.core.internal.view.Removals;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The compressions of one analysis, which evaluates a term many times and compresses it once.
 *
 * <p>A process may be infinite, and yet finite among its partners. So a compression gets only so
 * much work, and a check gives it more if the search without it turns out long. Once one has been
 * given up, the rest get less, since most of them hold that one. Work is counted in transitions and
 * not in time, so that every run takes the same course.
 */
public final class Compressor {
  private static final long FIRST_ALLOWANCE = 300_000;
  private static final int GROWTH = 8;

  /** A transition costs a compression about this many times what it costs the search. */
  private static final int RELATIVE_COST = 16;

  /**
   * In a hierarchy each level is a little larger than the last, and may be this many times as
   * large.
   */
  private static final int HEADROOM = 4;

  private static final int BYTES_PER_TRANSITION = 200;
  private static final int DEEPEST_NESTING = 200;

  private static final class AllowanceSpent extends CancellationException {
    private static final long serialVersionUID = 1;
  }

  private final Map<Compression, Term> results = new HashMap<>();

  /** Why each compression that was given up was. */
  private final Map<Compression, String> givenUp = new LinkedHashMap<>();

  private long allowance = FIRST_ALLOWANCE;
  private long largestDone;
  private boolean wantsMore;
  private int nesting;

  public static Compressor current() {
    return Context.current().cache(Compressor.class, Compressor::new);
  }

  /** Runs a check, as often as its compressions need. */
  public <T> T attempt(Budget budget, Supplier<T> check) {
    while (true) {
      long most = budget.transitions() + RELATIVE_COST * allowance;
      boolean canGrow = GROWTH * allowance < heapHolds();
      budget.meteredBy(transitions -> stopIf(wantsMore && canGrow && transitions > most));
      try {
        return check.get();
      } catch (Abstraction.Unsound unsound) {
        results.clear();
        Abstraction.current().startAgain();
      } catch (AllowanceSpent spent) {
        results.keySet().removeAll(givenUp.keySet());
        allowance *= GROWTH;
      }
      givenUp.clear();
      wantsMore = false;
    }
  }

  private static long heapHolds() {
    return Runtime.getRuntime().maxMemory() / BYTES_PER_TRANSITION;
  }

  private static void stopIf(boolean isSpent) {
    if (isSpent) {
      throw new AllowanceSpent();
    }
  }

  /** Which compression was given up first and why, and how many more were; or nothing. */
  public String note() {
    String others =
        givenUp.size() == 2 ? " So was one more." : " So were " + (givenUp.size() - 1) + " more.";
    return givenUp.entrySet().stream()
        .findFirst()
        .map(
            first ->
                "The compression of %s was given up, since %s."
                    .formatted(nameOf(first.getKey()), first.getValue()))
        .map(sentence -> givenUp.size() == 1 ? sentence : sentence + others)
        .orElse("");
  }

  /**
   * The process, with the compressions and the CHAOS of this analysis even after that has ended, so
   * that its paths replay.
   */
  public Term pinned(Term process) {
    Chaos chaos = Chaos.current();
    return results.isEmpty() && !chaos.wasUsed() ? process : Pinned.of(process, this, chaos);
  }

  @Nullable Term known(Compression compression) {
    return results.get(compression);
  }

  Term compress(Compression compression, State start) {
    Term known = results.putIfAbsent(compression, compression.source);
    if (known != null || nesting > DEEPEST_NESTING) {
      return known == null ? start : known;
    }
    Budget budget = Budget.unlimited();
    long most =
        wantsMore
            ? allowance / RELATIVE_COST
            : Math.max(allowance, Math.min(heapHolds(), HEADROOM * largestDone));
    budget.meteredBy(transitions -> stopIf(transitions > most));
    Activities.Activity activity =
        new Activities.Activity(
            Activities.Kind.COMPRESSING,
            () ->
                String.format(
                    Locale.ROOT,
                    "compressing %s (%,d states)",
                    nameOf(compression),
                    budget.states()));
    Term result = start;
    nesting++;
    try {
      result = Activities.current().during(activity, () -> reduced(compression, start, budget));
      largestDone = Math.max(largestDone, budget.transitions());
    } catch (AllowanceSpent spent) {
      wantsMore = true;
      givenUp.put(
          compression, String.format(Locale.ROOT, "it has more than %,d transitions", most));
    } catch (ProcessException reportedIfReached) {
      givenUp.put(
          compression, "on its own it can reach a mistake or an input that cannot be listed");
    } finally {
      nesting--;
      results.remove(compression);
    }
    results.put(compression, result);
    return result;
  }

  private static State reduced(Compression compression, State start, Budget budget) {
    boolean weak = compression.method != Compression.Method.STRONG;
    CompressedProcess quotient =
        CompressedProcess.startingAt(start)
            .map(inner -> inner.again(compression, weak))
            .orElseGet(
                () -> {
                  NetworkSystem system =
                      new NetworkSystem(start, EventNumbering.forOperand(), budget);
                  long[][] graph = Quotient.graphOf(system);
                  Removals.warnOf(system.pathsToRemovals(), "a compressed process");
                  return CompressedProcess.quotient(compression, graph, system.events(), weak);
                });
    boolean abstracts =
        compression.method == Compression.Method.DIAMOND
            || compression.method == Compression.Method.NORMAL;
    Optional<CompressedProcess> smaller =
        abstracts && Abstraction.current().isAllowed()
            ? FailuresReduction.of(compression, quotient)
            : Optional.empty();
    smaller.ifPresent(any -> Abstraction.current().noteUse());
    return smaller.orElse(quotient).state(0);
  }

  private static String nameOf(Compression compression) {
    Term source = compression.source;
    while (source instanceof Compression inner) {
      source = inner.source;
    }
    return source instanceof Call ? source.toString() : "a process";
  }
}
