package itree.cspm.internal.bytecode;

import itree.cspm.internal.event.EventTable;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.Group;
import itree.cspm.internal.resolve.Pattern;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.runtime.Routine;
import org.jspecify.annotations.Nullable;

/** What the interpreter has made of one top-level definition, for its bytecode to share. */
public interface Linker {
  /** Interpreted code, which is given the values that its block captures. */
  record Fragment(Block block, Code code) {}

  /** A defined function, with the linker of its body. */
  record Callee(Routine routine, Linker linker) {}

  /** The place of a definition in a recursive {@code let}, whose group is a variable. */
  record Member(Group group, int index) {}

  /** What a literal, a built-in name or a top-level name stores; and null for anything else. */
  @Nullable Object fixed(Expression expression);

  @Nullable Callee callee(ScriptSymbol function);

  @Nullable Member member(Object variable);

  /**
   * The code that makes a lambda, a set, a comprehension, or what a {@code let} stores. That of a
   * prefix is also given its start, and maps each event of its inputs to the frame that this binds.
   */
  @Nullable Fragment fragment(Object expressionOrVariable);

  /** The code that makes the process after a prefix, unevaluated. */
  @Nullable Fragment following(Expression.Prefix prefix);

  EventTable events();

  /**
   * A test of the first slot of the block's frame, which gives a Boolean, and sets its variables.
   */
  Code matcher(Pattern pattern, Block block);

  /** Whether the expression surely needs the value of a local definition. */
  boolean isNeeded(Definition local, Expression expression);
}
