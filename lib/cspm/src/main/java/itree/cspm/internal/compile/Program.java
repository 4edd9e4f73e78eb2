package itree.cspm.internal.compile;

import static java.util.Objects.requireNonNull;

import itree.core.EventSet;
import itree.core.Events;
import itree.cspm.internal.ScriptError;
import itree.cspm.internal.Span;
import itree.cspm.internal.builtin.OperatorSemantics;
import itree.cspm.internal.bytecode.Linker;
import itree.cspm.internal.event.EventTable;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.Group;
import itree.cspm.internal.resolve.Resolution;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.resolve.Surroundings;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Closure;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.runtime.FunctionValue;
import itree.cspm.internal.runtime.ProcessCall;
import itree.cspm.internal.runtime.Routine;
import itree.cspm.internal.value.Constructor;
import itree.cspm.internal.value.Dot;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.Sets;
import itree.cspm.internal.value.ValueSet;
import itree.cspm.internal.value.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The top-level definitions of a session. Each is compiled when it is first used. */
public final class Program {
  public final EventTable table = new EventTable();
  public final ProcessCall.Shared calls = new ProcessCall.Shared();
  final Strictness strictness = new Strictness();
  final Lazy allEvents;

  /** The tests set this property, to compare the interpreter alone with bytecode everywhere. */
  final int usesBeforeBytecode = Integer.getInteger("itree.usesBeforeBytecode", 60_000);

  /** What each top-level name stores, which may be lazy. */
  private final Map<Object, Object> globals = new HashMap<>();

  private final Map<ScriptSymbol, Linker.Callee> callees = new HashMap<>();

  public Program(Resolution resolution) {
    var recursive = new HashSet<Definition>();
    resolution.groups().stream()
        .filter(Group::isRecursive)
        .forEach(group -> recursive.addAll(group.definitions()));
    for (Definition definition : resolution.definitions().keySet()) {
      if (!definition.surroundings().isTemplate()) {
        declare(definition, recursive.contains(definition));
      }
    }
    calls.usesJava = !resolution.javaValues().isEmpty();
    // Events also holds the Java channels that a definition names.
    resolution.javaValues().stream()
        .filter(value -> value instanceof Events && !(value instanceof EventSet))
        .forEach(table.java::fromJava);
    var channels = new ArrayList<>(table.java.javaChannels());
    for (Object stored : globals.values()) {
      if (stored instanceof Constructor constructor && constructor.isChannel()) {
        channels.add(constructor);
      }
    }
    allEvents = Lazy.of(() -> Sets.tagged(channels));
  }

  /** The value of an expression that has no variables. */
  public Lazy lazy(
      Expression expression,
      boolean isProcess,
      OperatorSemantics semantics,
      @Nullable Definition timedSection) {
    return lazy(
        expression.span(),
        semantics,
        timedSection,
        at -> isProcess ? at.process(expression)::apply : at.value(expression));
  }

  private Lazy lazy(
      Span span,
      OperatorSemantics semantics,
      @Nullable Definition timedSection,
      Function<Compiler, Code> compile) {
    return Lazy.of(
        () -> {
          var block = new Block(span, 0);
          Code code =
              compile.apply(
                  new Compiler(this, block, semantics, timedSection, new LocalScope(this)));
          return Compiler.converted(code, span, value -> value)
              .apply(block.open(Closure.NO_VALUES));
        });
  }

  /** The semantics of a cell or file, apart from any Timed section. */
  public static OperatorSemantics semantics(Surroundings surroundings) {
    return surroundings.isDeterministic()
        ? OperatorSemantics.DETERMINISTIC
        : OperatorSemantics.STANDARD;
  }

  @Nullable Object global(Object variable) {
    return globals.get(variable);
  }

  /** The routine of a top-level function or constant. */
  Linker.@Nullable Callee callee(ScriptSymbol symbol) {
    return callees.get(symbol);
  }

  private void declare(Definition definition, boolean isRecursive) {
    Definition.Content content = definition.content();
    OperatorSemantics semantics = semantics(definition.surroundings());
    if (content instanceof Definition.Channel channel) {
      constructor(channel.symbol(), channel.fields(), semantics);
    } else if (content instanceof Definition.Datatype datatype) {
      var constructors = new ArrayList<Constructor>();
      datatype
          .variants()
          .forEach(
              one -> constructors.add(constructor(one.constructor(), one.fields(), semantics)));
      globals.put(datatype.symbol(), Sets.tagged(constructors));
    } else if (content instanceof Definition.Subtype subtype) {
      globals.put(
          subtype.symbol(),
          Lazy.of(
              () ->
                  Sets.union(
                      subtype.variants().stream().map(one -> values(one, semantics)).toList())));
    } else if (content instanceof Definition.Nametype nametype) {
      globals.put(nametype.symbol(), type(nametype.type(), semantics));
    }
    Definition section = definition.surroundings().timedSection();
    var at =
        new Compiler(
            this,
            new Block(definition.span(), 0),
            section == null ? semantics : semantics.timed(),
            section,
            new LocalScope(this));
    for (Definitions.Binding binding : Definitions.bindings(at, definition)) {
      Routine routine = binding.routine();
      if (binding.variable() instanceof ScriptSymbol symbol) {
        callees.put(symbol, new Linker.Callee(routine, at.locals()));
      }
      globals.put(
          binding.variable(),
          routine.shape.isEmpty()
              ? Lazy.of(() -> routine.constant(Closure.NO_VALUES, isRecursive))
              : new FunctionValue(routine, Closure.NO_VALUES));
    }
  }

  private Object type(@Nullable Expression type, OperatorSemantics semantics) {
    return type == null
        ? Sets.END
        : lazy(type.span(), semantics, null, at -> at.as(type, Values::set)::apply);
  }

  /** Constructors are ordered as they are declared. */
  private Constructor constructor(
      ScriptSymbol symbol, @Nullable Expression fields, OperatorSemantics semantics) {
    boolean isChannel = symbol.kind() == ScriptSymbol.Kind.CHANNEL;
    var constructor =
        new Constructor(symbol.name(), globals.size(), isChannel, type(fields, semantics));
    globals.put(symbol, constructor);
    table.java.register(constructor);
    return constructor;
  }

  /** All values that start with the variant's constructor and the fields that are given. */
  private ValueSet values(Definition.Variant variant, OperatorSemantics semantics) {
    try {
      ValueSet tag = Sets.single(requireNonNull(globals.get(variant.constructor())));
      ValueSet starts = Sets.product(tag, Values.set(type(variant.fields(), semantics)));
      return starts.isListable()
          ? Sets.union(starts.members().stream().map(Dot::productions).toList())
          : starts;
    } catch (ScriptError error) {
      throw error.at(variant.span());
    }
  }
}
