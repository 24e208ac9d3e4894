package org.dbam.cli.internal.report;

import static org.dbam.cli.internal.report.Prose.count;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.dbam.analysis.PropertyFile;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Predicate;
import org.dbam.rules.ModelFile;
import org.dbam.rules.Warning;

/**
 * What a valid model consists of.
 *
 * @param properties its property file, if it was given with one
 */
public record ValidateReport(Path path, ModelFile file, Optional<PropertyFile> properties)
    implements Report {
  @Override
  public Page text() {
    Model model = file.model();
    Bigraph initial = model.initial();
    long instances = instances().values().stream().mapToLong(Long::longValue).sum();
    Page page =
        new Page(path + " is a valid " + model.kind().keyword() + ".")
            .fact("signature", count(model.signature().size(), "control"))
            .fact(
                "rules",
                count(instances().size(), "rule")
                    + " with "
                    + count(instances, "instance")
                    + ", in "
                    + count(model.classes().size(), "class"))
            .fact("predicates", count(model.predicates().size(), "instance"))
            .fact(
                "state",
                String.join(
                    ", ",
                    count(initial.nodes(), "node"),
                    count(initial.links(), "link"),
                    count(initial.regions(), "region")));
    return properties.map(it -> page.fact("properties", Prose.list(it.names()))).orElse(page);
  }

  @Override
  public JsonObject json() {
    Model model = file.model();
    JsonObject json =
        new JsonObject()
            .put("valid", true)
            .put("kind", model.kind().keyword())
            .put("controls", model.signature().stream().map(Family::name).toList())
            .put("rules", instances())
            .put("classes", model.classes().size())
            .put("preds", model.predicates().stream().map(Predicate::label).toList())
            .put("nodes", model.initial().nodes())
            .put("links", model.initial().links())
            .put("regions", model.initial().regions())
            .put("warnings", file.warnings().stream().map(ValidateReport::json).toList());
    properties.ifPresent(
        it ->
            json.put("properties", it.names())
                .put(
                    "property_warnings",
                    it.warnings().stream().map(ValidateReport::json).toList()));
    return json;
  }

  private static JsonObject json(Warning warning) {
    return new JsonObject()
        .put("line", warning.line())
        .put("column", warning.column())
        .put("cause", warning.cause());
  }

  private Map<String, Long> instances() {
    Map<String, Long> instances = new LinkedHashMap<>();
    file.model().rules().stream().forEach(rule -> instances.merge(rule.name(), 1L, Long::sum));
    return instances;
  }
}
