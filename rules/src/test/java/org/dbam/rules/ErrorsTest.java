package org.dbam.rules;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.rules.Texts.refusal;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each row, a dollar sign stands where the caret should point. */
class ErrorsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          big t = A $B; => expected an operator or ';', but found 'B'
          big t = (A | B$; => expected an operator or ')'
          big t = A | $; => expected a bigraph
          big t = $2; => found the number 2
          big t = P.$/x L{x}; => needs parentheses
          big t = /x $id; => in parentheses
          big t = /x $y/{z} L{z}; => needs parentheses
          big t = L{$in}; => 'in' is a reserved word
          big $T = A; => small letter
          ctrl $k = 0; => capital letter
          ctrl $F(x) = 0; => needs 'fun'
          big $f(x) = A; => needs 'fun'
          fun big f $= A; => has parameters
          fun big f(x, $x) = A; => two parameters named x
          int x = ${1, 2}; => between begin and init
          float x = $.5; => expected a number
          string x = "a$ b"; => U+0020 SPACE
          string x = $“a”; => LEFT DOUBLE QUOTATION MARK; write " instead
          react r = A $→ B; => RIGHTWARDS ARROW; write --> instead
          react r = A --> B if A in $P; => 'param' or 'ctx'
          begin $ctmc => brs, pbrs, sbrs, nbrs or abrs
          begin brs init s; rules = [$r]; end => a class of rules
          begin brs init s; rules = []; $actions = []; end => only an abrs
          begin brs init s; rules = []; end $big => nothing after 'end'
          begin brs init s; rules = [];$ => the end of the text
          begin brs string x = $["a":"b":"c"]; => strings have no ranges
          """)
  void badSyntax(String marked, String cause) {
    assertRefused(marked, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          big t = $Hbu{x}; => Hbu is not declared; did you mean Hub?
          int size = 1; int x = $sise; => did you mean size?
          react walk = A -> B; begin brs init s; rules = [{$wlak}]; end => did you mean walk?
          int n = 1; big t = $n; => n is a constant, not a bigraph
          int x = $s; => s is a bigraph, not a constant
          begin brs init s; rules = [{$s}]; end => s is a bigraph, not a rule
          big t = A; atomic ctrl $A = 1; => already in use
          big t = $K; => K takes 1 argument, but is given no arguments
          big t = K(1) | $K(1.0); => was an int when first used
          fun big f(x) = A; big t = f(1) | $f("a"); => was an int when first used
          big p(1) = A; big t = $p(2); => p(2) is not declared
          int x = $1.0; => expected an int, but found the float 1.0
          int x = 1 $/ 0; => by zero
          int x = 2 $^ -1; => no negative power
          int x = 2 $^ 63; => overflows
          int x = 2^62 $+ 2^62; => overflows
          int x = (-2)^63 $/ -1; => overflows
          int x = $9223372036854775808; => past the largest int
          ctrl Z = $3000000000; => too large
          string x = "a" $+ "b"; => expected a number
          fun big f(n) = K(6 $/ n); fun big g(n) = f(n - 1); big t = g(1); => (in f(0), from g(1))
          """)
  void badNamesAndValues(String marked, String cause) {
    assertRefused(marked, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          big t = $D{x}; => D has 2 ports, but is given 1 name
          big t = $D{x, x}; => x on two ports
          big t = $A.1; => A is atomic
          big t = P$.(A || B); => 2 regions cannot fill 1 site
          big t = L{x} $+ L{x}; => both operands of + have the outer name x
          big t = id{x} $* id(0); => inner name x
          big t = $/x A; => x is not an outer name
          big t = $y/{x} D{x, y}; => y is already an outer name
          big t = y/{x} $| z/{x}; => inner name x on different links
          big t = $([{2}], 2); => there is no region 2
          big t = par($-1, A); => cannot be negative
          big t = $share A by ([{0, 1}], 2) in (P | Q); => 'share' is not supported
          big t = $split; => sharing
          big t = $0; => sharing
          big t = $([{0, 1}], 2); => sharing
          """)
  void badBigraphs(String marked, String cause) {
    assertRefused(marked, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          react $r = 1 --> A; => no node
          react $r = A || 1 --> A || B; => region 1 of the redex has no node
          react $r = A | id --> A | id; => directly in a region
          react $r = P.(id | id) --> P.(id | id); => side by side
          react $r = A | {x} --> L{x}; => x of the redex is idle
          react $r = A --> A || A; => the redex has 1 region, but the reactum has 2
          react $r = L{x} --> A; => the reactum does not
          react $r = A --> L{x}; => the redex does not
          react $r = L{x} --> L{x} | id{x}; => inner names
          react $r = P --> A; => needs a map
          react r = P --> P $@[0, 0]; => one entry for each site
          react r = P --> P $@[1]; => names site 1
          react $r = A --> B; begin pbrs init s; rules = []; end => needs a weight
          react r = A -[$0]-> B; begin sbrs init s; rules = [{r}]; end => must be positive
          react r = A -[ $-1]-> B; begin pbrs init s; rules = [{r}]; end => at least 0
          react r = A -[inf]-> B; begin sbrs init s; rules = [${r}]; end => instantaneous class
          react r = A -[1]-> B; begin sbrs init s; rules = [$(r), {r}]; end => must be inf
          react r = A --> B; begin brs init s; $rules = [(r)]; end => at least one must be ordinary
          react r = A -[1]-> B; begin nbrs init s; $rules = [{r}]; end => must belong to an action
          react hop = A -[1]-> B; begin abrs init s; rules = [{hop}]; actions = [go = {$hip}]; end => did you mean hop?
          big t = P; begin brs init $t; rules = []; end => the empty node is P.1
          fun big f(n) = A; begin brs int x = {1, 2}; init f($x); rules = []; end => several values
          """)
  void badRulesAndSystems(String marked, String cause) {
    assertRefused(marked, cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      textBlock =
          """
          fun big f(n) = P.$f(n - 1); big t = f(9); => in terms of itself
          fun big f(n) = g(n); fun big g(n) = $f(n); big t = f(9); => in terms of itself
          big t = $par(2000000000, A); => -Ddbam.limit.nodes
          big t = $ppar(2^62, 1 || 1); => -Ddbam.limit.nodes
          big t = $par(100000, par(100000, A)); => -Ddbam.limit.nodes
          big t = $id(2000000000); => -Ddbam.limit.nodes
          begin brs int x = $[0:0:1]; init s; rules = []; end => never ends
          begin brs int x = $[0:-1:1]; init s; rules = []; end => never ends
          begin brs float x = $[0:1:inf]; init s; rules = []; end => never ends
          begin brs float x = $[1e20:1:1e21]; init s; rules = []; end => never ends
          begin brs int x = $[0:1:2^62]; init s; rules = []; end => -Ddbam.limit.values
          begin brs int x, y = [1:1:9999]; init s; rules = [{$r(x, y)}]; end => limit.instances
          """)
  void textThatStandsForTooMuch(String marked, String cause) {
    assertRefused(marked, cause);
  }

  @Test
  void theMessageShowsTheLineWithACaret() {
    assertThat(refusal("\tbig t = A | Zed;"))
        .hasMessage(
            "<text>:2:14: the control Zed is not declared\n\tbig t = A | Zed;\n\t            ^");
  }

  @Test
  void aHugeLineIsClippedAroundTheCaret() {
    String padding = "A | ".repeat(10_000);
    String[] lines =
        refusal("big t = " + padding + "Z | " + padding + "A;").getMessage().split("\n");

    assertThat(lines[1]).startsWith("...").endsWith("...").hasSizeLessThan(200);
    assertThat(lines[1].charAt(lines[2].indexOf('^'))).isEqualTo('Z');
  }

  @Test
  void aSemicolonThatIsMissingFromAnEarlierLineIsSoughtThere() {
    assertThat(refusal("big t = A\n\nbig u = A;").cause()).endsWith("is a ';' missing above?");
    assertThat(refusal("ctrl Z = 0\nbig u = A;").cause()).endsWith("is a ';' missing above?");
    assertThat(refusal("big t = A big u = A;").cause()).endsWith("found 'big'");
  }

  @Test
  void aConditionAfterTheEndOfItsRuleIsSentBack() {
    assertRefused("react q = A --> A; $if !A in ctx;", "before the ';' that ends its rule");
  }

  @Test
  void aControlThatLacksItsCapitalIsSuggested() {
    assertRefused("atomic ctrl Cat = 0; big t = P.$cat;", "did you mean Cat?");
  }

  private static void assertRefused(String marked, String cause) {
    ModelException refusal = refusal(marked.replace("$", ""));

    assertThat(refusal.cause()).contains(cause);
    assertThat(refusal.line()).isEqualTo(2);
    assertThat(refusal.column()).isEqualTo(marked.indexOf('$') + 1);
  }
}
