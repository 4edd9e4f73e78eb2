package itree.cspm.internal.compile;

import itree.cspm.internal.builtin.OperatorSemantics;
import itree.cspm.internal.bytecode.Linker;
import itree.cspm.internal.event.EventTable;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.Group;
import itree.cspm.internal.resolve.Pattern;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Closure;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.runtime.PatternMatcher;
import itree.cspm.internal.runtime.Routine;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * What has been compiled within one top-level definition. Its bytecode is written later, on another
 * thread, and shares these parts, so that both make the same closures.
 */
final class LocalScope implements Linker {
  private final Program program;
  private final Map<Object, Routine> routines = new ConcurrentHashMap<>();
  private final Map<Object, Member> members = new ConcurrentHashMap<>();
  private final Map<Object, Fragment> fragments =
      Collections.synchronizedMap(new IdentityHashMap<>(2));
  private final Map<Expression, Fragment> following =
      Collections.synchronizedMap(new IdentityHashMap<>(2));

  LocalScope(Program program) {
    this.program = program;
  }

  /** Notes a definition of a {@code let}. If it is recursive, it is reached through its group. */
  void define(Definitions.Binding binding, Group group, int index) {
    routines.put(binding.variable(), binding.routine());
    if (group.isRecursive()) {
      members.put(binding.variable(), new Member(group, index));
    }
  }

  /** Code that runs a fragment in the block of its user. */
  Code share(Object expressionOrVariable, Fragment fragment, Block user) {
    fragments.put(expressionOrVariable, fragment);
    Block.Captures captures = fragment.block().capturesIn(user);
    Code code = fragment.code();
    return frame -> code.eval(captures.from(frame));
  }

  void shareInputs(Expression.Prefix prefix, Fragment fragment) {
    fragments.put(prefix, fragment);
  }

  void shareFollowing(Expression process, Fragment fragment) {
    following.put(process, fragment);
  }

  @Override
  public @Nullable Fragment following(Expression.Prefix prefix) {
    return following.get(prefix.next());
  }

  @Override
  public EventTable events() {
    return program.table;
  }

  @Override
  public @Nullable Object fixed(Expression expression) {
    if (expression instanceof Expression.Name name) {
      return program.global(name.symbol());
    } else if (expression instanceof Expression.BuiltinName name && !name.builtin().isProcess()) {
      return compiler(new Block(name.span(), 0)).delayed(name).eval(Closure.NO_VALUES);
    }
    return expression instanceof Expression.Literal || expression instanceof Expression.Text
        ? compiler(new Block(expression.span(), 0)).constant(expression)
        : null;
  }

  @Override
  public @Nullable Callee callee(ScriptSymbol function) {
    Routine local = routines.get(function);
    return local != null ? new Callee(local, this) : program.callee(function);
  }

  @Override
  public @Nullable Member member(Object variable) {
    return members.get(variable);
  }

  @Override
  public @Nullable Fragment fragment(Object expressionOrVariable) {
    return fragments.get(expressionOrVariable);
  }

  @Override
  public Code matcher(Pattern pattern, Block block) {
    PatternMatcher matcher = Patterns.compile(compiler(block), pattern);
    return frame -> matcher.match(frame[0], frame);
  }

  @Override
  public boolean isNeeded(Definition local, Expression expression) {
    return program.strictness.isNeeded(local, expression);
  }

  /** Values and patterns are the same in every semantics. */
  private Compiler compiler(Block block) {
    return new Compiler(program, block, OperatorSemantics.STANDARD, null, this);
  }
}
