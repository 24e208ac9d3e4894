package org.dbam.oracle;

/** A named formula, which the oracle can evaluate on any run. */
public final class Property {
  private final String name;
  private final String declarations;
  private final Formula formula;

  Property(String name, String declarations, Formula formula) {
    this.name = name;
    this.declarations = declarations;
    this.formula = formula;
  }

  /** Returns its truth at the start of a run, by matching in every state that it speaks of. */
  public Truth on(Timeline run) {
    return Evaluation.of(formula, run);
  }

  /** Returns a property that says the same, but of a later time. */
  public Property delayed(double time) {
    return new Property(
        name, declarations, Formula.eventually(new Formula.Window(time, time), formula));
  }

  /** Returns its text, after that of the queries and bigraphs that it uses. */
  @Override
  public String toString() {
    return declarations + "property " + name + " = " + formula + ";\n";
  }
}
