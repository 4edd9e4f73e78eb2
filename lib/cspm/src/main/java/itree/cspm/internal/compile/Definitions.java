package itree.cspm.internal.compile;

import static java.util.Objects.requireNonNull;

import itree.cspm.internal.ScriptError;
import itree.cspm.internal.Span;
import itree.cspm.internal.builtin.OperatorSemantics;
import itree.cspm.internal.bytecode.HotCode;
import itree.cspm.internal.bytecode.Linker;
import itree.cspm.internal.resolve.Definition;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.resolve.Group;
import itree.cspm.internal.resolve.Pattern;
import itree.cspm.internal.resolve.ScriptSymbol;
import itree.cspm.internal.runtime.Block;
import itree.cspm.internal.runtime.Clauses;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.runtime.FunctionValue;
import itree.cspm.internal.runtime.PatternMatcher;
import itree.cspm.internal.runtime.RecursiveGroup;
import itree.cspm.internal.runtime.Routine;
import itree.cspm.internal.runtime.Thunk;
import itree.cspm.internal.value.Lazy;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.Tuple;
import itree.cspm.internal.value.ValuePrinter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** Compiles definitions, lambdas and {@code let}. */
final class Definitions {
  private Definitions() {}

  /** A variable that a definition sets, and the routine that gives its value. */
  record Binding(Object variable, Routine routine) {}

  /** The variables of a function, a constant or a destructuring. Nothing is compiled yet. */
  static List<Binding> bindings(Compiler at, Definition definition) {
    if (definition.content() instanceof Definition.Function function) {
      ScriptSymbol symbol = function.symbol();
      return List.of(new Binding(symbol, routine(at, symbol.name(), function.clauses())));
    }
    if (!(definition.content() instanceof Definition.Destructuring whole)) {
      return List.of();
    }
    // The definition itself holds a tuple of what the pattern binds, and each name selects from it.
    List<ScriptSymbol> symbols = definition.symbols();
    Span span = whole.pattern().span();
    var bindings = new ArrayList<Binding>();
    bindings.add(
        new Binding(
            definition, constant(at, "", span, inside -> boundValues(inside, whole, symbols))));
    for (ScriptSymbol symbol : symbols) {
      int index = bindings.size() - 1;
      Function<Compiler, Code> select =
          inside ->
              Compiler.converted(
                      inside.stored(definition),
                      span,
                      all -> Lazy.force(((Tuple) Lazy.force(all)).stored()[index]))
                  ::apply;
      bindings.add(new Binding(symbol, constant(at, symbol.name(), symbol.span(), select)));
    }
    return bindings;
  }

  private static Code boundValues(
      Compiler at, Definition.Destructuring whole, List<ScriptSymbol> symbols) {
    Consumer<Object[]> match = match(at, whole);
    int[] slots = symbols.stream().mapToInt(at.block()::slotOf).toArray();
    return frame -> {
      match.accept(frame);
      return new Tuple(Arrays.stream(slots).mapToObj(slot -> frame[slot]).toArray());
    };
  }

  private static Consumer<Object[]> match(Compiler at, Definition.Destructuring whole) {
    Code value = at.delayed(requireNonNull(whole.value()));
    PatternMatcher pattern = Patterns.compile(at, whole.pattern());
    Span span = whole.pattern().span();
    return frame -> {
      Object stored = value.eval(frame);
      try {
        if (!pattern.match(stored, frame)) {
          throw Routine.noMatch(span, ValuePrinter.brief(stored));
        }
      } catch (ScriptError error) {
        throw error.at(span);
      }
    };
  }

  private static Routine constant(
      Compiler at, String name, Span span, Function<Compiler, Code> compile) {
    return new Routine(
        name,
        span,
        List.of(),
        at.program().calls,
        block -> {
          Code code = compile.apply(at.in(block));
          return new Clauses(
              List.of(new Clauses.Clause(null, List.of(), (frame, asProcess) -> code.eval(frame))));
        },
        block -> Optional.empty());
  }

  private static Routine routine(Compiler at, String name, List<Definition.Clause> clauses) {
    Definition.Clause first = clauses.get(0);
    List<Integer> shape = first.parameters().stream().map(List::size).toList();
    return new Routine(
        name,
        first.span(),
        shape,
        at.program().calls,
        block -> new Clauses(clauses.stream().map(clause -> clause(at.in(block), clause)).toList()),
        block -> menu(at, clauses, block));
  }

  /** Only bytecode lists a routine's moves, so until there is some, this code gives no list. */
  private static Optional<Code> menu(Compiler at, List<Definition.Clause> clauses, Block block) {
    boolean isMenu =
        at.semantics() == OperatorSemantics.STANDARD
            && clauses.stream().allMatch(clause -> Choices.isMenu(clause.body()));
    return isMenu
        ? Optional.of(HotCode.ofMenu(clauses, block, at.locals(), at.program().usesBeforeBytecode))
        : Optional.empty();
  }

  private static Clauses.Clause clause(Compiler at, Definition.Clause clause) {
    List<Pattern> parameters = clause.parameters().stream().flatMap(List::stream).toList();
    var patterns = new ArrayList<PatternMatcher>();
    for (Pattern parameter : parameters) {
      if (parameter instanceof Pattern.Variable variable) {
        at.block().bindToArgument(variable.symbol(), patterns.size());
      }
      patterns.add(parameter.isIrrefutable() ? Patterns.ANYTHING : Patterns.compile(at, parameter));
    }
    Object key =
        !parameters.isEmpty() && parameters.get(0) instanceof Pattern.Constant first
            ? at.constant(first.value())
            : null;
    // A string is no key: hashing the argument would read all of it, and it may be endless.
    return new Clauses.Clause(
        key instanceof Sequence ? null : key,
        parameters.stream().allMatch(Pattern::isIrrefutable) ? List.of() : patterns,
        at.result(clause.body()));
  }

  static Code lambda(Compiler at, Expression.Lambda lambda) {
    var clause = new Definition.Clause(lambda.span(), List.of(lambda.parameters()), lambda.body());
    return closure(at, lambda, routine(at, Routine.LAMBDA, List.of(clause)), false);
  }

  /** Code for what the name of a local routine stores: a function, or a lazy constant. */
  private static Code closure(Compiler at, Object source, Routine routine, boolean isRecursive) {
    routine.clauses();
    Code constant = captured -> routine.constant(captured, isRecursive);
    Code make =
        routine.shape.isEmpty()
            ? captured -> new Thunk(routine.block, constant, captured)
            : captured -> new FunctionValue(routine, captured);
    return at.locals().share(source, new Linker.Fragment(routine.block, make), at.block());
  }

  /** Code that sets the definitions of a {@code let} in the frame. */
  static Consumer<Object[]> let(Compiler at, Expression.Let let) {
    var steps = new ArrayList<Consumer<Object[]>>();
    for (Group group : let.groups()) {
      Definition first = group.definitions().get(0);
      if (!group.isRecursive()
          && first.content() instanceof Definition.Destructuring whole
          && at.program().strictness.isNeeded(first, let.body())) {
        steps.add(match(within(at, first), whole));
        continue;
      }
      var bindings = new ArrayList<Binding>();
      group.definitions().forEach(one -> bindings.addAll(bindings(within(at, one), one)));
      for (int i = 0; i < bindings.size(); i++) {
        at.locals().define(bindings.get(i), group, i);
      }
      if (group.isRecursive()) {
        steps.add(assignment(recursive(at, group, bindings), at.block().bind(group)));
      } else {
        bindings.forEach(
            one ->
                steps.add(
                    assignment(
                        closure(at, one.variable, one.routine, false),
                        at.block().bind(one.variable))));
      }
    }
    return steps.size() == 1
        ? steps.get(0)
        : frame -> {
          for (int i = 0; i < steps.size(); i++) {
            steps.get(i).accept(frame);
          }
        };
  }

  private static Consumer<Object[]> assignment(Code value, int slot) {
    return frame -> frame[slot] = value.eval(frame);
  }

  /** The compiler for a local definition, which may stand in a Timed section of its own. */
  private static Compiler within(Compiler at, Definition local) {
    Definition section = local.surroundings().timedSection();
    return Objects.equals(section, at.timedSection())
        ? at
        : new Compiler(at.program(), at.block(), at.semantics().timed(), section, at.locals());
  }

  private static Code recursive(Compiler at, Group group, List<Binding> bindings) {
    var block = new Block(group.definitions().get(0).span(), 0);
    int self = block.bind(group);
    Code[] members =
        bindings.stream()
            .map(one -> closure(at.in(block), one.variable, one.routine, true))
            .toArray(Code[]::new);
    Code make =
        captured -> {
          var made = new RecursiveGroup(block, captured, members.length);
          Object[] inside = block.open(captured);
          inside[self] = made;
          Arrays.setAll(made.members, i -> members[i].eval(inside));
          return made;
        };
    return at.locals().share(group, new Linker.Fragment(block, make), at.block());
  }
}
