package org.dbam.analysis.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.analysis.internal.parse.Samples.file;
import static org.dbam.analysis.internal.parse.Samples.read;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.dbam.analysis.internal.logic.Formula;
import org.dbam.analysis.internal.logic.Specification;
import org.dbam.analysis.internal.logic.Term;
import org.dbam.rules.ModelException;
import org.dbam.rules.internal.SourceError;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** In each text, a dollar sign marks the place that the message must name. */
class MistakesTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          always not $rom                         ==> rom is not declared; did you mean room?
          count($Rom) > 0                         ==> control Rom is not declared; did you mean Room?
          count(A || $rom) > 0                    ==> did you mean room?
          Room.$rom                               ==> did you mean room?
          $alwys not a                            ==> did you mean always?
          $eventualy(a)                           ==> did you mean eventually?
          not $dedlock                            ==> did you mean deadlock?
          exists At(far) : $fra > 0               ==> did you mean far?
          query near = a; $naer                   ==> did you mean near?
          At(x) and $x > 0                        ==> x is not declared
          At($x + 1)                              ==> x is not declared
          after($x)                               ==> this pattern cannot bind it
          par(0, $p@A)                            ==> this pattern cannot bind it
          $i > 0                                  ==> i is a parameter set of the model
          $step                                   ==> step is a rule of the model
          $start                                  ==> start is the initial state
          count($n) > 0                           ==> n is a constant, not a bigraph
          property safe = a; $safe                ==> safe is a property
          query q = a; Room.$q                    ==> q is not a big
          query a = b; big d = $a; d              ==> a is a query, not a bigraph
          query q = $r; query r = a; q            ==> r is not declared
          query unused(k) = At(k) and $rom; a     ==> rom is not declared
          query first(f, g) = f; first(a, $rom)   ==> rom is not declared
          """)
  void namesThatAreUnknownOrOfAnotherKind(String marked, String cause) {
    assertRefused(file(marked), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          $never a                                ==> write always not
          $never (a and b)                        ==> write always not
          $G !a                                   ==> write always
          $G (a implies b)                        ==> write always
          always (a implies $F b)                 ==> write eventually
          a $U b                                  ==> write until
          eventually $within 30 a                 ==> as in eventually[0, 30]
          eventually a $within 30                 ==> as in eventually[0, 30]
          forall $p in Room : a                   ==> write p@Room
          forall $p : Room                        ==> write p@Room
          forall p@Fork : eventually Room.$p      ==> as in Room.p@Fork
          query inside(p) = Room.$p; a            ==> write Room.p@K
          always (At(x) implies $x > 36)          ==> write forall
          count($eventually a) > 0                ==> count takes a pattern
          $max(At(x) : x) < 3                     ==> as in forall K(x) : x <= 9
          a $& b                                  ==> write and, or &&
          exists $end@A                           ==> 'end' is a reserved word
          Room.($id @ A)                          ==> 'id' is a reserved word
          """)
  void habitsFromOtherLogics(String marked, String cause) {
    assertRefused(file(marked), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          $At(1, 2)                               ==> At takes 1 argument, but is given 2
          $at                                     ==> at takes 1 argument, but is given no
          $a(1)                                   ==> a takes no arguments
          $n(1) > 0                               ==> n takes no arguments
          query q(k) = At(k); $q(1, 2)            ==> q takes 1 argument, but is given 2
          $Arc{x}                                 ==> Arc has 2 ports, but is given 1 name
          $A.B                                    ==> A is atomic
          $Heat(1)                                ==> was a float when first used, but here it is the int 1
          $Pos(_, "a")                            ==> argument 2 of Pos was an int
          $share6(0)                              ==> divides an int by zero (in share6(0))
          fun big f(x) = $At(x); f(0.5)           ==> but here it is the float 0.5 (in f(0.5))
          exists Tag(s) : At($s)                  ==> argument 1 of At is an int, but here it is a string
          At(x) | Tag($x)                         ==> argument 1 of Tag is a string
          At($x + 1) | Tag(x)                     ==> expected a number, but found a string
          exists Tag(s) : s $= 1                  ==> compares a string with an int
          exists Tag(s) : s $< "b"                ==> strings have no order
          sum(Tag(s) : $s) > 0                    ==> expected a number
          exists At(x) : $crowd(x)                ==> number of copies must be a constant
          big m(1) = A; $m(x)                     ==> its arguments must be constants
          $diagonal(_)                            ==> give it a name
          $_ > 0                                  ==> _ can only be a whole argument
          """)
  void argumentsPortsAndTypesThatDoNotFit(String marked, String cause) {
    assertRefused(file(marked), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          always $count(A)                        ==> expected a formula, but this is a term
          $n                                      ==> expected a formula, but this is a term
          $A > 0                                  ==> this is a pattern; count(...)
          count(A) + $b > 0                       ==> this is a pattern
          ($a and b) = 1                          ==> expected a term, but this is a formula
          query q = not $1; a                     ==> expected a formula
          query q(f) = $f > 0; q(a)               ==> of matches (as used by it)
          query q(p) = count(p) > 0; q($a or b)   ==> expected a pattern
          exists At(x) : count($x) > 0            ==> x is a variable
          exists p@A : $p                         ==> p is a node; say what it is
          exists p@A : $p + 1 > 0                 ==> p is a node
          exists p@A | q@A : $p < q               ==> p is a node
          exists p@A : $p = 1                     ==> p is a node
          exists p@A : At($p)                     ==> p is a node
          exists p@A : next($p) = p               ==> p is a node
          exists At(x) : $x@A                     ==> x is not a node
          p@A | $p@B                              ==> p names two nodes
          $p@(A | B)                              ==> p@ must be followed by one node
          $p@q@A                                  ==> already named q
          big d = $p@A; d                         ==> a big cannot name a node
          exists new $1                           ==> this pattern has no node
          count($id where a) > 0                  ==> this pattern has no node
          """)
  void formulasTermsPatternsAndNodesAreKeptApart(String marked, String cause) {
    assertRefused(file(marked), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          count(A where $eventually b) > 0        ==> 'eventually' cannot be inside a where
          exists A where a $until b               ==> 'until' cannot be inside a where
          exists A where $forall new B : c        ==> 'forall new' cannot be inside
          exists A where $deadlock                ==> 'deadlock' cannot be inside
          sum(A : $next(count(B))) > 0            ==> 'next' cannot be inside a sum
          At($next(count(B)))                     ==> 'next' cannot be inside a pattern
          query q = $always a; exists A where q   ==> one state (as used by it)
          always[$2, 1] a                         ==> 2 is after 1
          always[$-1, 1] a                        ==> at least 0
          always[0, $0.0 / 0] a                   ==> at least 0
          always[$inf, inf] a                     ==> only the second bound can be inf
          always[0, $count(A)] a                  ==> must be a constant
          always[0, $"a"] a                       ==> expected a number
          always[0, 1 $/ zero] a                  ==> divides an int by zero
          always[5$] a                            ==> bounds are [from, to]
          $next[0, 1](count(A)) > 0               ==> bounds only before a formula
          """)
  void timeWhereItDoesNotBelong(String marked, String cause) {
    assertRefused(file(marked), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          a $|| b                                 ==> could mean two things
          always (A $|| at(1))                    ==> could mean two things
          a $-> b                                 ==> write implies
          a $=> b                                 ==> write implies
          (a $implys b)                           ==> did you mean implies?
          a $AND b                                ==> did you mean and?
          count(A) > 0 $| b                       ==> it joins bigraphs
          not At(x) $where x > 0                  ==> only follow the pattern of exists
          0 < count(A) $< 9                       ==> comparisons do not chain
          (forall A$)                             ==> expected ':'
          sum(At(x)$) > 0                         ==> the term to add up
          count $A > 0                            ==> expected '(' and a pattern
          (a and $)                               ==> expected a formula or a term
          ($always)                               ==> a word of the language
          a $∧ b                                  ==> write and instead
          """)
  void formulasThatDoNotParse(String marked, String cause) {
    assertRefused(file(marked), cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          $                                       ==> there is no property
          query q = a;$ # and no more             ==> there is no property
          property p = a$                         ==> expected an operator or ';'
          property $= a;                          ==> a name for the property
          property p$(x) = a;                     ==> a property has no parameters
          $proprety p = a;                        ==> did you mean property?
          $ctrl D = 0;                            ==> belong in the model
          $fun react r(x) = A --> B;              ==> belong in the model
          property p = a; property $p = b;        ==> already a property p
          query q = a; big $q = A;                ==> q is declared twice
          int k = 1; query $k = a;                ==> k is declared twice
          big m(1) = A; big $m(1) = B;            ==> m(1) is declared twice
          query q = a; big $a = B;                ==> a is already in use
          query q = n > 0; int $n = 1;            ==> n is already in use
          query q(x, $x) = a;                     ==> two parameters named x
          query q(x) = next $q(x);                ==> defined in terms of itself
          query a = not $a;                       ==> defined in terms of itself
          fun big f(x) = $f(x); property p = f(1); ==> defined in terms of itself
          int k = $0.5;                           ==> expected an int
          """)
  void declarationsThatAreWrong(String marked, String cause) {
    assertRefused(marked, cause);
  }

  @Test
  void aFaultInAFunOfTheModelIsBlamedOnItsCallWhenARunMeetsIt() {
    Specification specification = read("\nproperty p = exists At(x) : share6(x);");
    Formula.Exists outer = (Formula.Exists) specification.properties().get(0).formula();
    Term pinned = ((Formula.Exists) outer.body()).selection().pins().get(0).value();
    int position = ((Term.Calculation) pinned).operation().position();

    assertThat(specification.locator().apply(new SourceError(position, "a fault")))
        .isInstanceOf(ModelException.class)
        .hasMessageStartingWith("p:2:29: a fault\nproperty p");
  }

  private static void assertRefused(String marked, String cause) {
    ModelException refusal =
        assertThrows(ModelException.class, () -> read(marked.replace("$", "")));

    assertThat(refusal.cause()).contains(cause);
    assertThat(refusal.line()).isEqualTo(1);
    assertThat(refusal.column()).as(refusal.getMessage()).isEqualTo(marked.indexOf('$') + 1);
  }
}
