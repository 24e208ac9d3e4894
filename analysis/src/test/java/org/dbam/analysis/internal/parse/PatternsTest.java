package org.dbam.analysis.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.analysis.internal.parse.Samples.file;
import static org.dbam.analysis.internal.parse.Samples.read;
import static org.dbam.analysis.internal.parse.Samples.shown;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PatternsTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          At(n + 1)                           ==> <At(4)>
          after(2)                            ==> <At(3)>
          at_3                                ==> <At(3)>
          At                                  ==> <At(0) 0?>
          at(_)                               ==> <At(0) 0?>
          Pos(_, n)                           ==> <Pos(0, 0) 0? 0.1=3>
          exists Pos(x, y) : x < y            ==> <Pos(0, 0) 0? 0.0>v0 0.1>v1> (v0 < v1)
          exists at(i) : at(i + 1)            ==> <At(0) 0? 0.0>v0> <At(0) 0? 0.0=(v0 + 1)>
          exists At(x) : after(x)             ==> <At(0) 0? 0.0>v0> <At(0) 0? 0.0=(v0 + 1)>
          exists At(x) : Heat(x)              ==> <At(0) 0? 0.0>v0> <Heat(0) 0? 0.0=v0>
          diagonal(x)                         ==> <Pos(0, 0) 0? 0.0>v0 0.1>v1> (v1 = v0)
          Pos(x + 1, x)                       ==> <Pos(0, 0) 0? 0.1>v0 0.0>v1> (v1 = (v0 + 1))
          At(count(A))                        ==> <At(0) 0? 0.0=#<A>>
          exists At(a) : a + 1 > 0            ==> <At(0) 0? 0.0>v0> ((v0 + 1) > 0)
          sum(At(x) where x > 0 : 2 * x) = 0  ==> (#<At(0) 0? 0.0>v0 (v0 > 0) : (2 * v0)> = 0)
          count(diagonal(x) where b) = 0      ==> (#<Pos(0, 0) 0? 0.0>v0 0.1>v1 ((v1 = v0) and <B>)> = 0)
          """)
  void argumentsAreFixedBoundPinnedOrIgnored(String formula, String expected) {
    assertThat(shown(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          exists p@A : next p@B               ==> <A 0@>v0> X<B 0@=v0>
          r@Room.(B | g@At(3))                ==> <Room.(B | At(3)) 0@>v1 2@>v0>
          Room.p@A | q@at(x)                  ==> <Room.A | At(0) 2? 1@>v0 2@>v1 2.0>v2>
          /x p@Fork{x}                        ==> </e0 (Fork{e0}) 0@>v0>
          exists p@A | q@A : p != q           ==> <A | A 0@>v0 1@>v1> (v0 != v1)
          exists p@A : Pos(_, 1) | p@At(_)    ==> <A 0@>v0> <Pos(0, 0) | At(0) 0? 1? 0.1=1 1@=v0>
          (exists p@A) and exists p@B         ==> (<A 0@>v0> and <B 0@>v0>)
          """)
  void aNameBindsANodeOrPinsIt(String formula, String expected) {
    assertThat(shown(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          Arc | Fork{x} | Arc{y, x}           ==> <Arc{x0, x1} | Fork{x2} | Arc{x3, x2}>
          par(2, Fork)                        ==> <Fork{x0} | Fork{x1}>
          big f = Fork | at(_); f | f         ==> <Fork{x0} | At(0) | Fork{x1} | At(0) 1? 3?>
          fun big p(x) = Pos(x, _); p(1)      ==> <Pos(0, 0) 0? 0.0=1>
          big m(1) = A; big m(2) = B; m(2)    ==> <B>
          int n = 9; big a = B; nearby(n) | a ==> <At(12) | A | B>
          big a = a | B; a                    ==> <A | B>
          big f = At(n); fun big g(n) = f; g(1) ==> <At(3)>
          id and count(1) + sum(id : n) = 4   ==> (true and (4 = 4))
          exists crowd(0) where a : b         ==> (<A> and <B>)
          """)
  void whatIsLeftOutIsFree(String formula, String expected) {
    assertThat(shown(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          query m = count(A) + 1; m > n                         ==> ((#<A> + 1) > 3)
          query r(f, g) = f implies eventually g; r(a, b or c)  ==> (!<A> or (true U (<B> or <C>)))
          query d(t) = next(t) - t; d(count(A)) = 0             ==> ((#<A>' - #<A>) = 0)
          query none(p) = count(p) = 0; none(A | B)             ==> (#<A | B> = 0)
          query p(k) = at(k); count(p(2)) = 0                   ==> (#<At(2)> = 0)
          query soon(d) = eventually[0, d] a; soon(n)           ==> (true U[0.0,3.0] <A>)
          query many(k) = crowd(k); many(2)                     ==> <A | A>
          query isB(p) = p@B; exists q@A : isB(q)               ==> <A 0@>v0> <B 0@=v0>
          query above(k) = exists At(x) : x > k; exists At(x) : above(x) ==> <At(0) 0? 0.0>v0> <At(0) 0? 0.0>v1> (v1 > v0)
          query w(f) = exists At(x) : f; w(At(x))               ==> <At(0) 0? 0.0>v0> <At(0) 0? 0.0>v1>
          query q = At(x); int x = 1; q and At(x)               ==> (<At(0) 0? 0.0>v0> and <At(1)>)
          query a = not b; a                                    ==> !<B>
          """)
  void aQueryIsExpandedByNameWithVariablesOfItsOwn(String formula, String expected) {
    assertThat(shown(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          at(3) and At(n) and at_3 and count(after(2)) > 0      ==> 1
          Fork{x} and Fork{y} and Fork                          ==> 1
          Arc{x, y} | Fork{x} or Arc{y, x} | Fork{y}            ==> 1
          Arc{x, y} | Fork{x} or Arc{x, y} | Fork{y}            ==> 2
          Pos(1, x) and Pos(2, y) and Pos(x, y)                 ==> 1
          At(0) and At(_) and At(x) and p@At(0)                 ==> 4
          query unused = B; query first(f, g) = f; first(A, C)  ==> 1
          """)
  void justTheDistinctPatternsInUseAreMotifs(String formula, int motifs) {
    assertThat(read(file(formula)).motifs()).hasSize(motifs);
  }
}
