package org.dbam.cli.internal.command;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.dbam.cli.internal.files.Output;
import org.dbam.cli.internal.picture.Marks;
import org.dbam.cli.internal.picture.Picture;
import org.dbam.cli.internal.picture.Pictures;
import org.dbam.cli.internal.picture.layout.Seating;
import org.dbam.cli.internal.picture.sketch.Sketcher;
import org.dbam.cli.internal.process.Failure;
import org.dbam.cli.internal.report.DrawReport;
import org.dbam.cli.internal.report.Report;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.core.Rule;
import org.dbam.reaction.Machine;
import org.dbam.reaction.Node;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code dbam draw}, which starts a machine only to learn who owns each node. */
@Command(
    name = "draw",
    description = "Draw the initial state, a rule or a predicate as SVG.",
    footer = {
      "  # Draw the warehouse in the colours of the members that own it.",
      "  dbam draw examples-mas/models/warehouse.big --members 3 -o state.svg",
      "  # Draw the two sides of a rule.",
      "  dbam draw examples-mas/models/warehouse.big --rule pick_up -o rule.svg"
    },
    abbreviateSynopsis = true)
final class DrawCommand implements Subcommand {
  private static final Pattern OTHER_PICTURE =
      Pattern.compile("(?is).*\\.(png|pdf|jpe?g|gif|eps|webp)");

  /** Reads {@code --max-shapes}. */
  static final class Shapes extends WholeNumber {
    Shapes() {
      super(Sketcher.FEWEST_SHAPES, 10_000);
    }
  }

  @Mixin private ModelOptions modelOptions = new ModelOptions();

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      required = true,
      description = "Required: the SVG file to write, or - for standard output.")
  private Path path = Path.of("");

  @Option(
      names = "--rule",
      paramLabel = "NAME",
      description = "Draw a rule, as in drive(3). A family's bare name means its first instance.")
  private @Nullable String ruleName;

  @Option(names = "--pred", paramLabel = "NAME", description = "Draw the pattern of a predicate.")
  private @Nullable String predicateName;

  @Option(
      names = "--max-shapes",
      paramLabel = "N",
      converter = Shapes.class,
      description =
          "Fold and leave out siblings until there are at most N shapes. The default is "
              + Pictures.USUAL_SHAPES
              + ".")
  private long shapes = Pictures.USUAL_SHAPES;

  @Mixin private MachineOptions machine = new MachineOptions();

  @Override
  public Report run(Context context) {
    refuseConflicts();
    Model model = modelOptions.read(context).model();
    Output file = context.outputs().open("-o", path).orElseThrow();
    int most = Math.toIntExact(shapes);
    if (ruleName != null) {
      Rule rule = Instance.parse("--rule", ruleName).ruleOf(model);
      boolean weighted = model.kind() != Model.Kind.BRS;
      return write("the rule " + rule, Pictures.of(rule, weighted, most), file);
    }
    if (predicateName != null) {
      Predicate predicate = Instance.parse("--pred", predicateName).predicateOf(model);
      return write("the predicate " + predicate.label(), Pictures.of(predicate, most), file);
    }
    Marks marks = machine.splits() ? owners(model, context) : Marks.NONE;
    return write(
        "the initial state", Pictures.of(model.initial(), marks, Seating.AS_WRITTEN, most), file);
  }

  private void refuseConflicts() {
    if (OTHER_PICTURE.matcher(path.toString()).matches()) {
      throw Failure.badInput(
          "-o " + path,
          "a picture is SVG: name it .svg, and convert it with a tool such as rsvg-convert");
    }
    if (ruleName != null && predicateName != null) {
      throw Failure.badInput("--pred", "this excludes --rule, since a picture shows one thing");
    }
    if ((ruleName != null || predicateName != null) && machine.splits()) {
      throw Failure.badInput(
          ruleName != null ? "--rule" : "--pred",
          "only a state has owners, so this excludes --members, --cluster and --partition");
    }
  }

  /** The identities of the initial state's nodes are their numbers. */
  private Marks owners(Model model, Context context) {
    Machine.Builder builder = machine.configure(model, context);
    List<Node> nodes =
        machine.deploy(builder, context.interruption(), fleet -> fleet.operate(0, Machine::nodes));
    int[] members = nodes.stream().mapToInt(Node::member).toArray();
    return Marks.owners(node -> members[node]);
  }

  private Report write(String subject, Picture picture, Output file) {
    file.write(out -> out.write(picture.svg()));
    return new DrawReport(subject, path, picture);
  }
}
