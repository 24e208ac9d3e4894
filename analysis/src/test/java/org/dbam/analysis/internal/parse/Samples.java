package org.dbam.analysis.internal.parse;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Selection;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.analysis.internal.logic.Window;
import org.dbam.embedding.internal.watch.Motif;
import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;
import org.dbam.rules.internal.Backstage;
import org.dbam.rules.internal.Source;

/** A model to read properties against, and a notation that shows just what has been read. */
final class Samples {
  static final ModelFile MODEL =
      BigLanguage.parse(
          """
          atomic ctrl A = 0;  atomic ctrl B = 0;  atomic ctrl C = 0;  ctrl Room = 0;
          atomic ctrl Fork = 1;  atomic ordered ctrl Arc = 2;
          atomic fun ctrl At(x) = 0;  atomic fun ctrl Pos(x, y) = 0;  atomic fun ctrl Heat(t) = 0;
          atomic fun ctrl Tag(s) = 0;  atomic fun ctrl Unused(u) = 0;
          int n = 3;  int zero = 0;
          big a = A;  big b = B;  big c = C;  big room = Room.id;
          fun big at(x) = At(x);
          fun big after(x) = At(x + 1);
          fun big diagonal(x) = Pos(x, x);
          fun big share6(x) = At(6 / x);
          fun big nearby(x) = At(x + n) | a;
          fun big crowd(k) = par(k, A);
          big start = A | At(0) | Pos(0, 0) | Heat(0.5) | Tag("a");
          react step = A --> B;
          begin brs
            int i = [1:1:3];
            init start;
            rules = [{step}];
            preds = {a, at(i)};
          end
          """);

  private final Specification specification;

  private Samples(Specification specification) {
    this.specification = specification;
  }

  static Specification read(String text) {
    return read(text, MODEL);
  }

  static Specification read(String text, ModelFile model) {
    return PropertyReader.read(new Source("p", text), Backstage.vocabulary(model)).specification();
  }

  /** Makes a file of some declarations and a formula, which is the text after the last ';'. */
  static String file(String text) {
    int formula = text.lastIndexOf(';') + 1;
    return text.substring(0, formula) + "property it = " + text.substring(formula).strip() + ";";
  }

  static String shown(String text) {
    return show(read(file(text)));
  }

  /** Shows the last property. A selection is its motif, with {@code >v} to bind and = to pin. */
  static String show(Specification specification) {
    List<Specification.Property> all = specification.properties();
    return new Samples(specification).show(all.get(all.size() - 1).formula());
  }

  private String show(Formula formula) {
    if (formula instanceof Formula.Comparison it) {
      return infix(show(it.left()), it.relation().operator().symbol(), show(it.right()));
    } else if (formula instanceof Formula.Not it) {
      return "!" + show(it.operand());
    } else if (formula instanceof Formula.Junction it) {
      return infix(show(it.left()), it.both() ? "and" : "or", show(it.right()));
    } else if (formula instanceof Formula.Exists it) {
      return (it.fresh() ? "new" : "") + "<" + show(it.selection()) + ">" + unlessTrue(it.body());
    } else if (formula instanceof Formula.Next it) {
      return "X" + show(it.window()) + show(it.operand());
    } else if (formula instanceof Formula.Until it) {
      return infix(show(it.left()), "U" + show(it.window()), show(it.right()));
    }
    return formula instanceof Formula.Truth it ? String.valueOf(it.value()) : "deadlock";
  }

  private String show(Term term) {
    if (term instanceof Term.Calculation it) {
      String symbol = it.operation().operator().symbol();
      return it.operation().operator().isUnary()
          ? symbol + "(" + show(it.left()) + ")"
          : infix(show(it.left()), symbol, show(it.right()));
    } else if (term instanceof Term.Sum it) {
      String summand = it.summand().equals(Term.ONE) ? "" : " : " + show(it.summand());
      return "#<" + show(it.selection()) + unlessTrue(it.guard()) + summand + ">";
    } else if (term instanceof Term.Later it) {
      return show(it.operand()) + "'";
    }
    return term instanceof Term.Variable it
        ? "v" + it.number()
        : ((Term.Constant) term).value().toString();
  }

  private String show(Selection selection) {
    Motif motif = specification.motifs().get(selection.motif());
    List<String> parts = new ArrayList<>(List.of(text(motif)));
    motif.open().forEach(node -> parts.add(node + "?"));
    for (Selection.Binding binding : selection.bindings()) {
      parts.add(show(motif.fields().get(binding.field())) + ">v" + binding.variable());
    }
    for (Selection.Pin pin : selection.pins()) {
      parts.add(show(motif.fields().get(pin.field())) + "=" + show(pin.value()));
    }
    return String.join(" ", parts);
  }

  private static String show(Motif.Field field) {
    return field.node() + (field.argument() == Motif.Field.IDENTITY ? "@" : "." + field.argument());
  }

  private static String show(Window window) {
    return window.equals(Window.UNBOUNDED) ? "" : "[" + window.from() + "," + window.to() + "]";
  }

  private String unlessTrue(Formula formula) {
    return formula.equals(Formula.TRUE) ? "" : " " + show(formula);
  }

  private static String infix(String left, String operator, String right) {
    return "(" + left + " " + operator + " " + right + ")";
  }

  private static String text(Motif motif) {
    StringBuilder text = new StringBuilder();
    try {
      BigLanguage.print("m", motif.bigraph(), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return text.substring("big m =".length(), text.lastIndexOf(";")).strip();
  }
}
