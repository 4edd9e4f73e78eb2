package itree.cspm.internal.runtime;

import itree.core.Event;
import itree.core.Pair;
import itree.core.internal.bridge.Phrases;
import itree.cspm.internal.Span;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.value.Callable;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.ValuePrinter;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Writes an input, {@code c?x -> d!x -> P(n)}, from its source, with the known values filled in.
 * The core writes any other process by running it, which an input's unknown value rules out.
 *
 * @param offered the fields from the first {@code ?} on
 */
public record InputText(Expression.Prefix prefix, List<Expression.Field> offered) {
  private static final int VALUE_WIDTH = 16;
  private static final int WIDTH = 44;

  /** The input that gave these events their continuations, if one input did. */
  static @Nullable Pair<String, String> of(List<Event> events, List<Continuation> continuations) {
    Continuation first = continuations.get(0);
    InputText input = first.block.input;
    if (input == null) {
      return null;
    }
    Map<ScriptSymbol, Object> known = input.outerValues(first);
    boolean isOneInput =
        continuations.stream()
            .allMatch(next -> next.block == first.block && input.outerValues(next).equals(known));
    return isOneInput ? input.write(input.start(known, events), known) : null;
  }

  /** This input after a start that is known, with the values that a closure captured. */
  public Pair<String, String> write(Object start, Closure closure) {
    return write(ValuePrinter.brief(start), outerValues(closure));
  }

  private Pair<String, String> write(String start, Map<ScriptSymbol, Object> known) {
    String fields =
        offered.stream()
            .map(field -> filled(field.span(), field, known))
            .collect(Collectors.joining());
    Expression next = prefix.next();
    String rest = shortened(filled(next.span(), next, known));
    boolean isTight =
        next instanceof Expression.Prefix
            || next instanceof Expression.Name
            || next instanceof Expression.BuiltinName
            || next instanceof Expression.Apply;
    return new Pair<>(start + fields, isTight || isBracketed(rest) ? rest : "(" + rest + ")");
  }

  /** What stands before the first {@code ?}. If a value in it is not known, the events tell. */
  private String start(Map<ScriptSymbol, Object> known, List<Event> events) {
    Expression event = prefix.event();
    boolean isKnown =
        offered.size() == prefix.fields().size()
            && namesIn(event)
                .allMatch(
                    name ->
                        name.symbol().kind() != ScriptSymbol.Kind.VARIABLE
                            || known.containsKey(name.symbol()));
    return isKnown ? filled(event.span(), event, known) : Phrases.byChannel(events).get(0);
  }

  /** The captured values, but for those that this input binds and those that cannot be computed. */
  private Map<ScriptSymbol, Object> outerValues(Closure closure) {
    int unused = closure.hashCode(); // It computes the values.
    Span own = offered.get(0).span().through(offered.get(offered.size() - 1).span());
    Map<ScriptSymbol, Object> values = new HashMap<>();
    for (int i = 0; i < closure.captured.length; i++) {
      Object value = Lazy.peek(closure.captured[i]);
      if (closure.block.capturedVariables().get(i) instanceof ScriptSymbol symbol
          && symbol.kind() == ScriptSymbol.Kind.VARIABLE
          && (symbol.span().start() < own.start() || symbol.span().start() >= own.end())
          && !(value instanceof Lazy || value instanceof Callable)) {
        values.put(symbol, value);
      }
    }
    return values;
  }

  private static String filled(Span span, Object tree, Map<ScriptSymbol, Object> known) {
    StringBuilder text = new StringBuilder();
    int at = span.start();
    for (Expression.Name name :
        namesIn(tree).sorted(Comparator.comparingInt(each -> each.span().start())).toList()) {
      Object value = known.get(name.symbol());
      if (value != null && name.span().start() >= at) {
        text.append(new Span(span.source(), at, name.span().start()).oneLine());
        text.append(
            name.span()
                .text()
                .replace(
                    name.symbol().name(),
                    Phrases.abbreviate(ValuePrinter.brief(value), VALUE_WIDTH)));
        at = name.span().end();
      }
    }
    return text.append(new Span(span.source(), at, span.end()).oneLine()).toString();
  }

  /** Every part of a resolved tree is a record, a list or a definition. */
  private static Stream<Expression.Name> namesIn(@Nullable Object tree) {
    if (tree instanceof Expression.Name name) {
      return Stream.of(name);
    } else if (tree instanceof Definition definition) {
      return namesIn(definition.content());
    } else if (tree instanceof List<?> items) {
      return items.stream().flatMap(InputText::namesIn);
    } else if (tree instanceof Record
        && tree.getClass().getPackage().equals(Expression.class.getPackage())) {
      return Arrays.stream(tree.getClass().getRecordComponents())
          .flatMap(part -> namesIn(read(part, tree)));
    }
    return Stream.empty();
  }

  private static @Nullable Object read(RecordComponent part, Object tree) {
    try {
      return part.getAccessor().invoke(tree);
    } catch (ReflectiveOperationException impossible) {
      throw new LinkageError(part.toString(), impossible);
    }
  }

  /** A long text ends after one of its arrows. */
  private static String shortened(String text) {
    int arrow = text.lastIndexOf("-> ", WIDTH);
    return Phrases.abbreviate(
        text, arrow < 0 || text.length() <= WIDTH ? WIDTH : arrow + "-> ".length() + 2);
  }

  private static boolean isBracketed(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      depth += text.charAt(i) == '(' ? 1 : text.charAt(i) == ')' ? -1 : 0;
      if (depth == 0) {
        return i == text.length() - 1;
      }
    }
    return false;
  }
}
