package itree.core.internal.network;

import it.unimi.dsi.fastutil.ints.Int2ObjectMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import it.unimi.dsi.fastutil.longs.LongArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds the rules of a {@link RuleBlock} that a state enables, 64 at a time: each state of a leaf
 * has a bit for each rule that it refuses. It holds until the block gains a rule.
 *
 * <p>Those bits are set by whichever thread first needs them. One that sees too few of them only
 * lets a rule through, which {@link RuleMatcher} then finds to be refused.
 */
final class RuleSieve {
  private static final int MOST_WORDS = 1 << 21;

  /** What it costs to try a rule, in words of a sieve. */
  private static final int COST_OF_A_TRY = 4;

  /** In the order in which they are tried without a sieve. */
  final RuleBlock.Rule[] rules;

  private final Leaf[] leaves;

  private static final class Leaf {
    /** For each slot, the positions of the rules that need it. */
    final Int2ObjectMap<IntList> rulesOfSlot = new Int2ObjectOpenHashMap<>();

    /** The words of the sieve in which it has any rule, in order, and the bits of those rules. */
    int[] words = {};

    long[] involved = {};

    /** For each state, whether its words have been set, and then the rules that it refuses. */
    long[] refusals = {};

    void add(int slot, int position) {
      rulesOfSlot.computeIfAbsent(slot, (int any) -> new IntArrayList(1)).add(position);
      if (words.length == 0 || words[words.length - 1] != position / Long.SIZE) {
        words = Arrays.copyOf(words, words.length + 1);
        involved = Arrays.copyOf(involved, words.length);
        words[words.length - 1] = position / Long.SIZE;
      }
      involved[words.length - 1] |= 1L << position;
    }

    void learn(MoveRows moves, int row, int at) {
      long[] refused = involved.clone();
      for (int move = row + MoveRows.MOVES; move < moves.end(row); move += 2) {
        IntList positions = rulesOfSlot.getOrDefault(moves.rows[move], IntList.of());
        for (int i = 0; i < positions.size(); i++) {
          refused[Arrays.binarySearch(words, positions.getInt(i) / Long.SIZE)] &=
              ~(1L << positions.getInt(i));
        }
      }
      System.arraycopy(refused, 0, refusals, at + 1, refused.length);
      refusals[at] = 1;
    }
  }

  private RuleSieve(RuleBlock block) {
    this.rules =
        Arrays.stream(block.all, 0, block.size())
            .sorted(
                Comparator.comparingInt(RuleBlock.Rule::leaf)
                    .thenComparingInt(RuleBlock.Rule::slot))
            .toArray(RuleBlock.Rule[]::new);
    this.leaves = Stream.generate(Leaf::new).limit(block.leaves).toArray(Leaf[]::new);
    for (int position = 0; position < rules.length; position++) {
      RuleBlock.Rule rule = rules[position];
      leaves[rule.leaf()].add(rule.slot(), position);
      for (int i = 0; i < rule.partners().length; i += 2) {
        leaves[rule.partners()[i]].add(rule.partners()[i + 1], position);
      }
    }
  }

  /** The sieve of a block, if that is quicker than to try each rule that its leaders offer. */
  static @Nullable RuleSieve of(RuleBlock block) {
    RuleSieve sieve = new RuleSieve(block);
    double tries = 0;
    for (int leaf : block.leaders) {
      long led = Arrays.stream(block.byLeafAndSlot[leaf]).mapToLong(some -> some.length).sum();
      tries +=
          (1.0 + (double) led / block.components[leaf].labelOfSlot.size())
              * block.moveRows[leaf].averageMenu();
    }
    long words =
        sieve.words() + Arrays.stream(sieve.leaves).mapToLong(leaf -> leaf.words.length).sum();
    return words < COST_OF_A_TRY * tries && sieve.makeRoom(block) ? sieve : null;
  }

  int words() {
    return (rules.length + Long.SIZE - 1) / Long.SIZE;
  }

  /** Makes room for the states that the leaves have gained, unless there would be too much. */
  boolean makeRoom(RuleBlock block) {
    long total = 0;
    for (int leaf = 0; leaf < leaves.length; leaf++) {
      long needed = (long) block.components[leaf].size() * (1 + leaves[leaf].words.length);
      total += needed;
      if (total > MOST_WORDS) {
        return false;
      }
      leaves[leaf].refusals = LongArrays.grow(leaves[leaf].refusals, (int) needed);
    }
    return true;
  }

  /** Sets the bit of each rule that some leaf refuses, given their states and rows. */
  void refuse(RuleBlock block, int[] locals, int[] rows, long[] refused) {
    for (int i = 0; i < leaves.length; i++) {
      Leaf leaf = leaves[i];
      int[] words = leaf.words;
      long[] refusals = leaf.refusals;
      long start = (long) locals[i] * (1 + words.length);
      if (start + words.length < refusals.length) {
        int at = (int) start;
        if (refusals[at] == 0) {
          leaf.learn(block.moveRows[i], rows[i], at);
        }
        for (int word = 0; word < words.length; word++) {
          refused[words[word]] |= refusals[at + 1 + word];
        }
      }
    }
  }
}
