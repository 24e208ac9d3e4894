package org.dbam.reaction.internal.checkpoint;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.dbam.core.Bigraph;
import org.dbam.core.Family;
import org.dbam.core.Model;
import org.dbam.core.Rule;
import org.dbam.core.internal.Openings;
import org.dbam.reaction.internal.epoch.ByteSink;

/**
 * The SHA-256 of all that decides what a model can do. Comments, layout and predicates are left
 * out, so that those can be changed between a checkpoint and its resumption.
 */
public final class Fingerprint {
  private static final int CHUNK = 1 << 16;

  private final MessageDigest digest;
  private final ByteSink sink = new ByteSink();

  private Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new AssertionError("every Java platform has SHA-256", e);
    }
  }

  public static String of(Model model) {
    return new Fingerprint().read(model);
  }

  private String read(Model model) {
    sink.text(model.kind().keyword()).list(model.signature(), this::add);
    sink.list(
        model.classes(), rules -> sink.flag(rules.instantaneous()).list(rules.rules(), this::add));
    sink.list(
        model.actions(),
        action ->
            sink.text(action.name()).list(action.rules().stream().sorted().toList(), sink::text));
    add(model.initial());
    return HexFormat.of().formatHex(digest.digest(sink.take()));
  }

  private void add(Family family) {
    sink.text(family.name()).number(family.parameters()).number(family.arity());
    sink.flag(family.atomic()).flag(family.ordered());
  }

  private void add(Rule rule) {
    sink.text(rule.name()).list(rule.arguments(), sink::value).real(rule.weight());
    sink.text(Openings.declaration(rule));
    List.of(rule.redex(), rule.reactum()).forEach(this::add);
    for (int site = 0; site < rule.reactum().sites(); site++) {
      sink.number(rule.instantiation(site));
    }
    sink.list(
        rule.conditions(),
        condition -> {
          sink.text(condition.scope().name()).flag(condition.negated());
          add(condition.pattern());
        });
  }

  private void add(Bigraph bigraph) {
    sink.number(bigraph.regions()).number(bigraph.nodes()).number(bigraph.sites());
    for (int node = 0; node < bigraph.nodes(); node++) {
      Family family = bigraph.control(node).family();
      sink.text(family.name()).number(bigraph.parent(node));
      bigraph.control(node).arguments().forEach(sink::value);
      for (int port = 0; port < family.arity(); port++) {
        sink.number(bigraph.link(node, port));
      }
      if (sink.size() > CHUNK) {
        digest.update(sink.take());
      }
    }
    for (int site = 0; site < bigraph.sites(); site++) {
      sink.number(bigraph.siteParent(site));
    }
    add(bigraph.outerNames());
    add(bigraph.innerNames());
  }

  private void add(Map<String, Integer> names) {
    sink.list(new TreeMap<>(names).entrySet(), e -> sink.text(e.getKey()).number(e.getValue()));
  }
}
