package org.dbam.cli.internal.html;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What is the same in every page: its markup, with the style sheets and the scripts put in, and a
 * content security policy that allows just those.
 */
record Shell(String beforeData, String afterData) {
  private static final Pattern STYLE_IMPORT = Pattern.compile("(?m)^@import \"\\./(.+)\";\\n");
  private static final Pattern SCRIPT_IMPORT = Pattern.compile("(?m)^import [^;]+\"\\./(.+)\";\\n");

  static Shell load() {
    String style = inline("page.css", STYLE_IMPORT, new HashSet<>());
    String script = inline("page.js", SCRIPT_IMPORT, new HashSet<>());
    String page =
        read("page.html")
            .replace("STYLE_HASH", hash(style))
            .replace("SCRIPT_HASH", hash(script))
            .replace("<link rel=\"stylesheet\" href=\"page.css\">", "<style>" + style + "</style>")
            .replace(" src=\"page.js\">", ">" + script);
    String opening = "<script type=\"application/json\" id=\"data\">";
    int at = page.indexOf(opening) + opening.length();
    return new Shell(page.substring(0, at), page.substring(at));
  }

  /**
   * Returns a file with each that it imports in place of the import, unless that is in already. The
   * modules then share one scope, so no two may declare the same name.
   */
  private static String inline(String name, Pattern imports, Set<String> included) {
    if (!included.add(name)) {
      return "";
    }
    return imports
        .matcher(read(name))
        .replaceAll(found -> Matcher.quoteReplacement(inline(found.group(1), imports, included)));
  }

  /** A browser makes every line end in LF before it takes a hash. */
  private static String read(String name) {
    try (InputStream in = Objects.requireNonNull(Shell.class.getResourceAsStream(name), name)) {
      return new String(in.readAllBytes(), UTF_8).replace("\r\n", "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static String hash(String text) {
    try {
      byte[] digest = MessageDigest.getInstance("SHA-256").digest(text.getBytes(UTF_8));
      return "sha256-" + Base64.getEncoder().encodeToString(digest);
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every JDK has SHA-256", e);
    }
  }
}
