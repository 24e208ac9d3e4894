package org.dbam.reaction;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dbam.core.Control;
import org.dbam.core.Family;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What each edit of a feed does, and each way in which a line can be bad. */
class EditsTest {
  /** The nodes are 0 to 7, the link x is 8, and the regions are 9 and 10. */
  private static final String STATE =
      "Room.(Box.A | Plug{x}) | Bay(1){x}.1 | Bay(2){x}.1 || Gauge(0.5, \"bar\") | A";

  private final Fed fed = new Fed(Fed.still(STATE));

  @AfterEach
  void close() {
    fed.close();
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          'create':'B' => B | Room.(Box.A | Plug{x}) | BAYS || GAUGE | A
          'create':'B','in':{'region':1} => Room.(Box.A | Plug{x}) | BAYS || GAUGE | A | B
          'create':'Gauge','args':[2,'m'],'in':'Box' => Room.(Box.(A | Gauge(2.0, "m")) | Plug{x}) | BAYS || GAUGE | A
          'create':'Plug','in':1 => Room.(Box.(A | /e Plug{e}) | Plug{x}) | BAYS || GAUGE | A
          'create':'Wire','links':[{'edge':'new'},{'name':'x'}] => (/e Wire{e, x}) | Room.(Box.A | Plug{x}) | BAYS || GAUGE | A
          'delete':'Box' => Room.Plug{x} | BAYS || GAUGE | A
          'delete':'Gauge(0.5,\\'bar\\')' => Room.(Box.A | Plug{x}) | BAYS || A
          'move':'Room','to':'Bay(2)' => Bay(1){x}.1 | Bay(2){x}.Room.(Box.A | Plug{x}) || GAUGE | A
          'move':2,'to':{'region':1} => Room.(Box.1 | Plug{x}) | BAYS || GAUGE | A | A
          'set':6,'value':3 => Room.(Box.A | Plug{x}) | BAYS || Gauge(3.0, "bar") | A
          'set':6,'arg':1,'value':'psi' => Room.(Box.A | Plug{x}) | BAYS || Gauge(0.5, "psi") | A
          'unlink':'Plug' => Room.(Box.A | /e Plug{e}) | BAYS || GAUGE | A
          'link':'Plug','port':0,'to':{'edge':'new'} => Room.(Box.A | /e Plug{e}) | BAYS || GAUGE | A
          'edits':[{'unlink':3},{'link':4,'to':{'node':3,'port':0}}] => Bay(2){x}.1 | /e (Room.(Box.A | Plug{e}) | Bay(1){e}.1) || GAUGE | A
          'edits':[{'unlink':3},{'link':3,'to':8}] => Room.(Box.A | Plug{x}) | BAYS || GAUGE | A
          'edits':[{'move':1,'to':9},{'move':0,'to':1}] => Box.(A | Room.Plug{x}) | BAYS || GAUGE | A
          'edits':[{'move':2,'to':9},{'delete':0}] => A | BAYS || GAUGE | A
          'edits':[{'create':'Box','id':'b'},{'move':0,'to':'b'},{'delete':'b'}] => BAYS || GAUGE | A
          'edits':[] => Room.(Box.A | Plug{x}) | BAYS || GAUGE | A
          """)
  void anEditChangesWhatItNamesAndNothingElse(String fields, String after) throws Exception {
    Summary summary = fed.feed("{'time':4," + fields + "}");

    assertThat(fed.badLines).isEmpty();
    assertThat(summary.time()).isEqualTo(4);
    fed.assertState(
        after.replace("BAYS", "Bay(1){x}.1 | Bay(2){x}.1").replace("GAUGE", "Gauge(0.5, \"bar\")"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiterString = " => ",
      quoteCharacter = '`',
      textBlock =
          """
          {'time':1,'delete':0} => 9: the time goes back from 2.0 to 1.0
          {'time':-1} => 9: 'time' must be a finite number of at least 0
          {'delete':0} => 12: the field 'time' is missing
          [1] => 1: the line is not a JSON object
          {'time':3,'delete':0 => 21: the line is cut short
          {'time':3,'delete':0} {} => 23: the line goes on after its object
          {'time':3,'delte':0} => 19: an edit has no field 'delte'; did you mean delete?
          {'time':3,'to':0} => 1: an edit needs one of 'create', 'delete', 'move', 'set', 'link' and 'unlink'
          {'time':3,'delete':0,'move':1} => 29: 'move' does not go with 'delete'
          {'time':3,'delete':0,'edits':[]} => 1: a line has the fields of one edit or 'edits', not both
          {'time':3,'edits':[1]} => 20: 'edits' must be a list of objects
          {'time':3,'version':1} => 1: a header has the fields 'format' and 'version' alone
          {'format':'dbam-trace','version':1} => 11: 'format' must be 'dbam-feed'
          {'time':3,'move':0} => 18: 'move' needs the field 'to'
          {'time':3,'set':6} => 17: 'set' needs the field 'value'
          {'time':3,'delete':[0]} => 20: 'delete' must be a node: an id or an identity
          {'time':3,'move':2,'to':{'name':'x'}} => 25: 'to' must be a place: an id, an identity or {'region':0}
          {'time':3,'link':3,'to':'x'} => 25: 'to' must be a link: {'node':'id','port':0}, {'name':'x'}, {'edge':'new'} or an identity
          {'time':3,'unlink':3,'port':-1} => 29: 'port' must be a position, counted from 0
          {'time':3,'delete':99} => 20: there is no node 99
          {'time':3,'delete':8} => 20: there is no node 8
          {'time':3,'delete':'who'} => 20: there is no node 'who'
          {'time':3,'delete':'A'} => 20: several nodes of the initial state are 'A', so it is the id of none
          {'time':3,'create':'Rom'} => 20: 'Rom' is not a control of the model; did you mean Room?
          {'time':3,'create':'Bay(3)'} => 20: 'Bay(3)' is not a control of the model; write 'Bay', and give its arguments as the list 'args'
          {'time':3,'move':2,'in':0} => 25: 'in' does not go with 'move'; did you mean 'to'?
          {'time':3,'create':'B','to':0} => 29: 'to' does not go with 'create'; did you mean 'in'?
          {'time':3,'create':'Bay'} => 20: Bay takes 1 argument, not 0
          {'time':3,'create':'Bay','args':[1.5]} => 20: argument 0 of Bay is an int, not a float
          {'time':3,'create':'Bay','args':[null]} => 34: 'args' has a value that is not an int, a float or a string
          {'time':3,'create':'Wire','links':[8]} => 20: Wire has 2 ports, not 1
          {'time':3,'create':'B','id':'Box'} => 20: there is a node 'Box' already
          {'time':3,'create':'B','in':2} => 20: nothing can be in the node 2, since A is atomic
          {'time':3,'create':'B','in':{'region':2}} => 20: there is no region 2: the state has 2 regions, counted from 0
          {'time':3,'move':0,'to':0} => 18: the node 0 cannot move into itself
          {'time':3,'move':0,'to':'Box'} => 18: the node 0 cannot move into itself
          {'time':3,'set':0,'value':1} => 17: the node 0 has no argument 0: Room has no arguments
          {'time':3,'set':6,'value':'low'} => 17: argument 0 of Gauge is a float, not a string
          {'time':3,'set':6,'arg':1,'value':'a; b'} => 17: 'a; b' is not a string of a model, which has letters, digits, _, ' and -
          {'time':3,'unlink':3,'port':1} => 20: the node 3 has no port 1: Plug has 1 port, counted from 0
          {'time':3,'link':3,'to':{'name':'y'}} => 18: the initial state has no outer name 'y'
          {'time':3,'link':3,'to':0} => 18: there is no link 0
          {'time':3,'edits':[{'delete':0},{'delete':'Box'}]} => 43: there is no node 'Box'
          {'time':3,'edits':[{'create':'Spare','args':[1]},{'create':'Spare','args':['a']}]} => 60: argument 0 of Spare is an int, not a string
          """)
  void aBadLineIsReportedAtItsPlaceAndChangesNothing(String line, String message) throws Exception {
    Summary summary = fed.feed("{'time':2}", line, "{'time':2,'create':'C','in':'Box'}");

    assertThat(fed.badLines).map(bad -> bad.replace('"', '\'')).containsExactly("f:2:" + message);
    assertThat(summary.time()).isEqualTo(2);
    assertThat(fed.trace()).endsWith("\"created\":[11]}\n").hasLineCount(3);
    fed.assertState(STATE.replace("Box.A", "Box.(A | C)"));
  }

  @Test
  void anIdStaysWithItsNodeAndIsFreeOnceThatIsGone() throws Exception {
    fed.feed(
        "{'time':0,'set':'Bay(1)','value':7}",
        "{'time':0,'create':'A','id':'a','in':'Bay(1)'}",
        "{'time':0,'create':'B','id':'a'}",
        "{'time':0,'delete':'Bay(1)'}",
        "{'time':0,'move':'a','to':'Box'}",
        "{'time':0,'create':'B','id':'a'}",
        "{'time':0,'move':'a','to':'Box'}");

    assertThat(fed.badLines)
        .containsExactly("f:3:20: there is a node \"a\" already", "f:5:18: there is no node \"a\"");
    fed.assertState("Room.(Box.(A | B) | Plug{x}) | Bay(2){x}.1 || Gauge(0.5, \"bar\") | A");
  }

  @Test
  void theIdsOfLivingNodesOutlastThoseOfManyDeadOnes() throws Exception {
    List<String> lines = new ArrayList<>(List.of("{'time':0,'create':'B','id':'kept'}"));
    IntStream.range(0, 1100)
        .mapToObj("{'time':0,'edits':[{'create':'A','id':'n%1$d'},{'delete':'n%1$d'}]}"::formatted)
        .forEach(lines::add);
    lines.add("{'time':0,'delete':'kept'}");

    fed.feed(lines.toArray(String[]::new));

    assertThat(fed.badLines).isEmpty();
    fed.assertState(STATE);
  }

  @Test
  void theFirstUseOfAFamilyFixesItsTypesUnlessItIsRefused() throws Exception {
    fed.feed(
        "{'time':0,'create':'Spare','args':['a'],'in':2}",
        "{'time':0,'create':'Spare','args':[1.5]}",
        "{'time':0,'create':'Spare','args':[2]}",
        "{'time':0,'create':'Spare','args':['a']}");

    assertThat(fed.badLines).hasSize(2).last().asString().endsWith("is a float, not a string");
    fed.assertState("Spare(1.5) | Spare(2.0) | " + STATE);
  }

  @Test
  void anArgumentThatOnlyAnOpenRuleMentionsMayHaveAnyType() throws Exception {
    String rule = "fun react take(x) = Spare(x) | A --> B;";
    try (Fed open = new Fed(Fed.model("brs", "A", rule, "{take(_)}"))) {
      open.feed("{'time':0,'create':'Spare','args':[0.5]}");

      open.assertState("B");
    }
  }

  @Test
  void applyReturnsTheNewNodesOrNamesTheEditThatIsAtFault() throws Exception {
    Control plug = Family.atomic("Plug", 1).with();
    Edit create = new Edit.Create(null, plug, new Handle.Region(0), List.of());
    Edit foreign =
        new Edit.Create(null, Family.atomic("Plug", 2).with(), new Handle.Region(0), List.of());

    assertThatThrownBy(() -> fed.machine.apply(Update.at(1, create, foreign)))
        .isInstanceOfSatisfying(RefusedUpdateException.class, e -> assertThat(e.edit()).hasValue(1))
        .hasMessage("\"Plug\" is not a control of the model");
    assertThat(fed.machine.apply(Update.at(1, create, create))).containsExactly(11L, 13L);
    assertThatThrownBy(() -> Update.at(Double.NaN)).isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aMarkCarriageReturnsBlankLinesAndAHeaderAreAccepted() throws Exception {
    FeedReader reader =
        fed.reader("\uFEFF{'format':'dbam-feed','version':1}\r", " \r", "", "{'time':1}\r", "?");

    assertThat(reader.next()).hasValue(Update.at(1));
    assertThat(reader.next()).isEmpty();
    assertThat(fed.badLines).singleElement().asString().startsWith("f:5:");
    assertThat(List.of(reader.accepted(), reader.refused())).containsExactly(1L, 1L);
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
  void aFeedIsInTheEncodingThatItsMarkSays(String encoding) throws Exception {
    String id = "é" + "\uD83D\uDE82".repeat(10_000);
    byte[] bytes =
        "\uFEFF{\"time\":1,\"delete\":\"%s\"}\r\n"
            .formatted(id)
            .getBytes(Charset.forName(encoding));
    FeedReader reader = new FeedReader("f", new ByteArrayInputStream(bytes), fed.model, bad -> {});

    assertThat(reader.next()).hasValue(Update.at(1, new Edit.Delete(new Handle.Id(id))));
    assertThat(reader.next()).isEmpty();
    assertThat(reader.refused()).isZero();
  }

  @Test
  void nothingIsReadAfterAVersionThatIsNotKnown() throws Exception {
    fed.feed("{'format':'dbam-feed','version':2}", "{'time':1,'delete':0}");

    assertThat(fed.badLines).singleElement().asString().contains("f:1:1: the feed has version 2");
    fed.assertState(STATE);
  }

  @Test
  void aLineThatIsTooLongOrNotTextIsPassedOver() throws Exception {
    byte[] bytes = ("?\n" + "x".repeat(17 << 20) + "\n{\"time\":1}").getBytes(UTF_8);
    bytes[0] = (byte) 0xff;
    List<Long> bad = new ArrayList<>();
    FeedReader reader =
        new FeedReader("f", new ByteArrayInputStream(bytes), fed.model, one -> bad.add(one.line()));

    assertThat(reader.next()).hasValue(Update.at(1));
    assertThat(bad).containsExactly(1L, 2L);
  }
}
