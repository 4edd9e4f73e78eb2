package itree.cspm.internal.compile;

import itree.cspm.internal.Bounds;
import itree.cspm.internal.resolve.Expression;
import itree.cspm.internal.runtime.Code;
import itree.cspm.internal.syntax.Expr.Brackets;
import itree.cspm.internal.value.Dot;
import itree.cspm.internal.value.Sequence;
import itree.cspm.internal.value.Sets;
import itree.cspm.internal.value.ValueMap;
import itree.cspm.internal.value.ValueSet;
import itree.cspm.internal.value.Values;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;

/** Compiles sets, sequences and maps: listed, as ranges, or with statements. */
final class Comprehensions {
  private Comprehensions() {}

  static Code compile(Compiler at, Expression.Collection collection) {
    if (collection.isListedSequence()) {
      Code[] items = at.delayed(collection.items());
      return frame -> Sequence.of(Code.evalAll(items, frame));
    }
    // A set with no variables is made once, and then keeps its order, its index and its hash.
    boolean isSet = collection.brackets() != Brackets.SEQUENCE;
    return at.fragment(collection, isSet, inside -> make(inside, collection));
  }

  private static Code make(Compiler at, Expression.Collection collection) {
    boolean isSequence = collection.brackets() == Brackets.SEQUENCE;
    var statements = new Statements(at, collection.statements(), isSequence);
    Code code;
    if (isSequence) {
      code = sequence(at, statements, collection);
    } else if (collection.isRange()) {
      Function<Object[], ValueSet> range = range(at, collection, Sets::range);
      code = frame -> Sets.union(statements.map(frame, range));
    } else if (collection.brackets() == Brackets.PRODUCTIONS) {
      code = productions(at, statements, collection.items());
    } else {
      code = set(at, statements, collection.items());
    }
    return Compiler.converted(code, collection.span(), value -> value)::apply;
  }

  private static Code sequence(
      Compiler at, Statements statements, Expression.Collection collection) {
    Function<Object[], Sequence> run;
    if (collection.isRange()) {
      run = range(at, collection, Sequence::range);
    } else {
      Code[] items = at.delayed(collection.items());
      run = frame -> Sequence.of(Code.evalAll(items, frame));
    }
    return frame -> statements.flatMap(frame, run);
  }

  private static <T> Function<Object[], T> range(
      Compiler at, Expression.Collection range, BiFunction<Integer, Integer, T> make) {
    List<Expression> ends = range.items();
    Function<Object[], Integer> low = at.as(ends.get(0), Values::integer);
    Function<Object[], Integer> high =
        ends.size() == 1 ? frame -> Integer.MAX_VALUE : at.as(ends.get(1), Values::integer);
    return frame -> make.apply(low.apply(frame), high.apply(frame));
  }

  private static Code set(Compiler at, Statements statements, List<Expression> exprs) {
    Code[] items = at.values(exprs);
    return frame -> {
      var members = new ArrayList<Object>();
      statements.forEach(
          frame,
          () -> {
            for (Code item : items) {
              members.add(item.eval(frame));
            }
            if (members.size() > 2 * Bounds.MEMBERS) {
              List<Object> distinct = Sets.of(members).members();
              members.clear();
              members.addAll(distinct);
            }
          });
      return Sets.of(members);
    };
  }

  private static Code productions(Compiler at, Statements statements, List<Expression> exprs) {
    List<Function<Object[], ValueSet>> items =
        exprs.stream().map(expr -> at.as(expr, Dot::productions)).toList();
    return frame -> {
      var sets = new ArrayList<ValueSet>();
      statements.forEach(
          frame,
          () -> {
            items.forEach(item -> sets.add(item.apply(frame)));
            Sets.requireListable(sets.size());
          });
      return Sets.union(sets);
    };
  }

  static Code map(Compiler at, Expression.MapLiteral literal) {
    Code[] entries = new Code[literal.entries().size()];
    for (int i = 0; i < entries.length; i++) {
      Expression entry = literal.entries().get(i);
      entries[i] = i % 2 == 0 ? at.value(entry) : at.delayed(entry);
    }
    return frame -> {
      ValueMap map = ValueMap.EMPTY;
      for (int i = 0; i < entries.length; i += 2) {
        map = map.with(entries[i].eval(frame), entries[i + 1].eval(frame));
      }
      return map;
    };
  }
}
