package org.dbam.rules;

import java.io.IOException;
import java.util.List;
import org.dbam.core.Bigraph;
import org.dbam.core.Model;
import org.dbam.rules.internal.Backstage;
import org.dbam.rules.internal.Source;
import org.dbam.rules.internal.eval.Loader;
import org.dbam.rules.internal.eval.Vocabulary;
import org.dbam.rules.internal.print.Template;

/**
 * A model together with what only its text knows: its warnings, comments and declarations. It is
 * immutable, and keeps the text except for the declaration of the initial state.
 */
public final class ModelFile {
  static {
    Backstage.open(file -> file.vocabulary, ModelException::locate);
  }

  private final Model model;
  private final Vocabulary vocabulary;
  private final List<Warning> warnings;
  private final Template template;

  ModelFile(Source source, Loader.Result result) {
    this.model = result.model();
    this.vocabulary = result.vocabulary();
    this.template = result.template();
    this.warnings = result.remarks().stream().map(remark -> remark.in(source)).toList();
  }

  /** Returns the model. */
  public Model model() {
    return model;
  }

  /** Returns the warnings, in the order of the text. */
  public List<Warning> warnings() {
    return warnings;
  }

  /**
   * Writes the text of the same model, but for starting in another state, in linear time.
   * Declarations and comments stay as written, except that the old state goes if nothing else uses
   * it, and that constants set from outside are written in. Read back, the state's nodes are
   * renumbered to follow their parents.
   *
   * @throws IllegalArgumentException if the state is not ground, is not over the model's signature,
   *     or has a name or a string that the language cannot spell
   */
  public void print(Bigraph initial, Appendable out) throws IOException {
    template.print(model.withInitial(initial).initial(), out);
  }
}
