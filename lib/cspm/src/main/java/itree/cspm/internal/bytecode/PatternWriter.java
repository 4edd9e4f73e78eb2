package itree.cspm.internal.bytecode;

import static java.util.Objects.requireNonNull;

import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.Pattern;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Code;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;

/** Writes the tests of patterns, and gives their variables locals. */
final class PatternWriter {
  private final MethodWriter method;
  private final Linker linker;
  private final Map<Object, Integer> locals;

  PatternWriter(MethodWriter method, Linker linker, Map<Object, Integer> locals) {
    this.method = method;
    this.linker = linker;
    this.locals = locals;
  }

  /** Jumps unless the value in a local, which may be lazy, matches. */
  void match(Pattern pattern, int stored, Label fails) {
    if (pattern instanceof Pattern.Variable variable) {
      locals.put(variable.symbol(), stored);
    } else if (pattern instanceof Pattern.Constant constant && isPlain(constant)) {
      method.constant(requireNonNull(linker.fixed(constant.value())));
      method.load(forced(stored));
      method.primitive("isSame");
      method.jumpIf(false, fails);
    } else if (pattern instanceof Pattern.Tuple tuple) {
      tuple(tuple.items(), forced(stored), fails);
    } else if (pattern instanceof Pattern.Sequence sequence && sequence.last().isEmpty()) {
      sequence(sequence, stored, fails);
    } else if (!(pattern instanceof Pattern.Wildcard)) {
      interpreted(pattern, stored, fails);
    }
  }

  /** A string looks inside its value, and a channel refuses all but events. */
  private static boolean isPlain(Pattern.Constant constant) {
    ScriptSymbol tag = constant.tag();
    return constant.value() instanceof Expression.Literal
        || (tag != null && tag.kind() != ScriptSymbol.Kind.CHANNEL);
  }

  private int forced(int stored) {
    method.load(stored);
    method.primitive("force");
    return method.store();
  }

  private void tuple(List<Pattern> items, int value, Label fails) {
    method.load(value);
    method.number(items.size());
    method.primitive("isTuple");
    method.jumpIf(false, fails);
    for (int i = 0; i < items.size(); i++) {
      method.load(value);
      method.number(i);
      method.primitive("item");
      match(items.get(i), method.store(), fails);
    }
  }

  private void sequence(Pattern.Sequence pattern, int stored, Label fails) {
    int rest = stored;
    for (Pattern head : pattern.first()) {
      int sequence = forced(rest);
      apply("isEmpty", sequence);
      method.jumpIf(true, fails);
      apply("storedHead", sequence);
      match(head, method.store(), fails);
      apply("storedTail", sequence);
      rest = method.store();
    }
    if (pattern.middle() != null) {
      match(pattern.middle(), rest, fails);
    } else {
      apply("isEmpty", forced(rest));
      method.jumpIf(false, fails);
    }
  }

  private void apply(String primitive, int local) {
    method.load(local);
    method.primitive(primitive);
  }

  private void interpreted(Pattern pattern, int stored, Label fails) {
    Block block = new Block(pattern.span(), 1);
    Code matcher = linker.matcher(pattern, block);
    method.array(block.sizeIfClosed(), List.of(stored), method::load);
    int frame = method.store();
    method.constant(matcher);
    apply("interpret", frame);
    method.primitive("isTrue");
    method.jumpIf(false, fails);
    bind(block, frame);
  }

  /** Gives locals to the variables that the interpreter has bound in a frame of a block. */
  void bind(Block block, int frame) {
    for (Object variable : block.boundVariables()) {
      method.element(frame, block.knownSlot(variable));
      locals.put(variable, method.store());
    }
  }
}
