package org.dbam.analysis.internal.parse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dbam.analysis.internal.parse.Samples.shown;

import org.dbam.rules.BigLanguage;
import org.dbam.rules.ModelFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GrammarTest {
  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      quoteCharacter = '`',
      textBlock =
          """
          true                                ==> true
          not deadlock or false               ==> (!deadlock or false)
          a or b and not c                    ==> (<A> or (<B> and !<C>))
          a implies b implies c               ==> ((!<A> or !<B>) or <C>)
          (a implies b) implies c             ==> (!(!<A> or <B>) or <C>)
          not not a                           ==> <A>
          eventually a                        ==> (true U <A>)
          always not (a and b)                ==> !(true U (<A> and <B>))
          always a and b                      ==> (!(true U !<A>) and <B>)
          always (eventually a)               ==> !(true U !(true U <A>))
          always(count(A) = 0)                ==> !(true U !(#<A> = 0))
          always count(A) > 0                 ==> !(true U !(#<A> > 0))
          always[1, n] a                      ==> !(true U[1.0,3.0] !<A>)
          eventually[0.5, inf] a              ==> (true U[0.5,Infinity] <A>)
          a until b until c                   ==> (<A> U (<B> U <C>))
          not a until[0, 120] b and c         ==> ((!<A> U[0.0,120.0] <B>) and <C>)
          next a                              ==> X<A>
          next (a or b)                       ==> X(<A> or <B>)
          next[1, 2] (a) until b              ==> (X[1.0,2.0]<A> U <B>)
          next (A | B) | C                    ==> X<A | B | C>
          next count(A) > 0                   ==> X(#<A> > 0)
          next(count(A)) - count(A) == 1      ==> ((#<A>' - #<A>) = 1)
          next(next(count(A)) + 1) != 2       ==> ((#<A>' + 1)' != 2)
          a and exists B : c or a             ==> (<A> and <B> (<C> or <A>))
          forall A where b : c                ==> !<A> (<B> and !<C>)
          exists A where b, c                 ==> <A> (<B> and <C>)
          forall new A : eventually b         ==> !(true U new<A> !(true U <B>))
          exists new A where b : c            ==> (true U new<A> (<B> and <C>))
          """)
  void operatorsBindAsDocumented(String formula, String expected) {
    assertThat(shown(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          count(A) - 1 - n > -2^2             ==> (((#<A> - 1) - 3) > -4)
          count(A) = 12 / -2 * 3              ==> (#<A> = -2)
          count(A) = 2^3^2 + 7 / 2            ==> (#<A> = 515)
          abs(count(A) - 1) * 2 <= 1.5        ==> ((abs((#<A> - 1)) * 2) <= 1.5)
          (count(A) + 1) * (1) >= (1 + 1)     ==> (((#<A> + 1) * 1) >= 2)
          zero != 0 and 6 / zero > 1          ==> ((0 != 0) and ((6 / 0) > 1))
          int m = 2 * n; float h = m; h = 6   ==> (6.0 = 6)
          """)
  void arithmeticIsThatOfModels(String formula, String expected) {
    assertThat(shown(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          !a && b                             ==> (!<A> and <B>)
          a || !b                             ==> (<A> or !<B>)
          a || not b                          ==> (<A> or !<B>)
          a || (b && c)                       ==> (<A> or (<B> and <C>))
          (a || count(B) > 0)                 ==> (<A> or (#<B> > 0))
          count(B) > 1 || a                   ==> ((#<B> > 1) or <A>)
          a || 1 < count(B)                   ==> (<A> or (1 < #<B>))
          exists A || exists B                ==> (<A> or <B>)
          query q = b; (a || q)               ==> (<A> or <B>)
          exists a || b                       ==> <A || B>
          count(A || B || 1) = 0              ==> (#<A || B || 1> = 0)
          not Room.A || Room.B                ==> !<Room.A || Room.B>
          (A | B) || (C)                      ==> <(A | B) || C>
          (Fork{x} || Fork{x}) and a          ==> (<Fork{x0} || Fork{x0}> and <A>)
          room * a                            ==> <Room.A>
          (room)(a)                           ==> <Room.A>
          a + b                               ==> <A || B>
          1 | A                               ==> <A>
          """)
  void theSymbolsOfBigraphsAndOfLogicAreToldApart(String formula, String expected) {
    assertThat(shown(formula)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = "==>",
      textBlock =
          """
          next and next next                  ==> (<A> and X<A>)
          always count until until            ==> (!(true U !<B>) U <A>)
          count(count) > next(count(next))    ==> (#<B> > #<A>')
          exists new and forall new new : new ==> (<B> and !(true U new<B> !<B>))
          sum(1) and sum(K(x) : x) > 0        ==> (<K(1)> and (#<K(0) 0? 0.0>v0 : v0> > 0))
          always - 1 < always                 ==> (1 < 2)
          deadlock or not                     ==> (<A> or <B>)
          L{until} until L{where}             ==> (<L{x0}> U <L{x0}>)
          exists K(exists) : exists > 0       ==> <K(0) 0? 0.0>v0> (v0 > 0)
          exists forall@A                     ==> <A 0@>v0>
          """)
  void aModelMayUseTheNewWordsAsNames(String formula, String expected) {
    ModelFile model =
        BigLanguage.parse(
            """
            atomic ctrl A = 0;  atomic ctrl B = 0;  atomic ctrl L = 1;  atomic fun ctrl K(x) = 0;
            big next = A;  big count = B;  big until = A;  big new = B;  big deadlock = A;
            big not = B;  fun big sum(x) = K(x);  int always = 2;  big s = A;
            begin brs init s; rules = []; end
            """);

    assertThat(Samples.show(Samples.read(Samples.file(formula), model))).isEqualTo(expected);
  }

  @Test
  void anyWordNamesAProperty() {
    String text = "property init = a; property rules = b; property a = a; property Safe = c;";

    assertThat(Samples.read(text).properties())
        .extracting(property -> property.name())
        .containsExactly("init", "rules", "a", "Safe");
  }
}
