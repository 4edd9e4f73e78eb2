package itree.cspm.internal.resolve;

import itree.cspm.internal.Span;
import itree.cspm.internal.syntax.Expr.BinaryOperator;
import itree.cspm.internal.syntax.Expr.Brackets;
import itree.cspm.internal.syntax.Expr.Combinator;
import itree.cspm.internal.syntax.Expr.UnaryOperator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An expression in which every name is bound. */
public sealed interface Expression {
  Span span();

  /** An Integer or a Boolean. */
  record Literal(Span span, Object value) implements Expression {}

  /** A string, or with {@code isCharacter} a character. */
  record Text(Span span, String text, boolean isCharacter) implements Expression {}

  /** A name that the script declares or a pattern binds. */
  record Name(Span span, ScriptSymbol symbol) implements Expression {}

  record BuiltinName(Span span, Builtin builtin) implements Expression {}

  /** A Java variable, with its value: an ITree, Events, Integer, Boolean, String or Seq. */
  record JavaName(Span span, String name, Object value) implements Expression {}

  record Apply(Span span, Expression function, List<Expression> arguments) implements Expression {}

  record Lambda(Span span, List<Pattern> parameters, Expression body) implements Expression {}

  /** Each group comes after those that it uses. */
  record Let(Span span, List<Group> groups, Expression body) implements Expression {}

  record If(Span span, Expression condition, Expression then, Expression otherwise)
      implements Expression {}

  record Unary(Span span, UnaryOperator operator, Expression operand) implements Expression {}

  /** The operator is never {@code BOTH}, which stands only in patterns. */
  record Binary(Span span, BinaryOperator operator, Expression left, Expression right)
      implements Expression {}

  record Dot(Span span, List<Expression> parts) implements Expression {}

  record Tuple(Span span, List<Expression> items) implements Expression {}

  /**
   * A listing or, with statements, a comprehension. The items of a range are its one or two ends.
   */
  record Collection(
      Span span,
      Brackets brackets,
      List<Statement> statements,
      List<Expression> items,
      boolean isRange)
      implements Expression {
    /** Whether it is a sequence whose items are written out, such as {@code <1, 2>}. */
    public boolean isListedSequence() {
      return brackets == Brackets.SEQUENCE && !isRange && statements.isEmpty();
    }
  }

  /** Keys and values alternate. */
  record MapLiteral(Span span, List<Expression> entries) implements Expression {}

  /** An expression that is a process by its form alone. */
  sealed interface ProcessForm extends Expression {}

  record Prefix(Span span, Expression event, List<Field> fields, Expression next)
      implements ProcessForm {}

  record Guard(Span span, Expression condition, Expression process) implements ProcessForm {}

  record Composition(Span span, Expression left, Operator operator, Expression right)
      implements ProcessForm {}

  /** The statements govern the body, and the operator too if it is alphabetised or linked. */
  record Replicated(Span span, List<Statement> statements, Operator operator, Expression body)
      implements ProcessForm {}

  /** Hides the events or, as a projection, all the others. */
  record Hide(Span span, Expression process, Expression events, boolean isProjection)
      implements ProcessForm {}

  record Rename(Span span, Expression process, Pairs pairs) implements ProcessForm {}

  /** A generator or, with no pattern, a condition. */
  record Statement(@Nullable Pattern pattern, Expression value) {}

  /** What follows the channel in a prefix. */
  sealed interface Field {
    Span span();
  }

  /** {@code !value}. */
  record Output(Span span, Expression value) implements Field {}

  /** {@code ?pattern:restriction}, or with {@code isChosen}, {@code $pattern:restriction}. */
  record Input(Span span, boolean isChosen, @Nullable Expression restriction, Pattern pattern)
      implements Field {}

  /** The pairs of a renaming or a linked parallel: left and right sides alternate. */
  record Pairs(List<Statement> statements, List<Expression> sides) {}

  /** An operator between processes, with the event sets or links written inside it. */
  record Operator(Span span, Combinator kind, List<Expression> sets, Pairs links) {}
}
