package org.dbam.oracle;

import org.dbam.core.Model;
import org.dbam.rules.BigLanguage;

/**
 * Small models that never deadlock, in each of which reactions that are valid on their own keep
 * racing to break one another in one particular way. A machine that lets them leaves a trace that
 * does not replay.
 */
public enum Trap {
  /** Two boxes each go into the other's slot. Neither move matches a node that the other does. */
  MOVES_MAKE_A_CYCLE(
      """
      ctrl Box = 0; ctrl Lining = 0; ctrl Slot = 0;
      react enter = Box.id || Slot.id --> 1 || Slot.(Box.id | id);
      react leave = Box.Lining.Slot.(Box.id | id) --> Box.id | Box.Lining.Slot.id;
      big s = par(4, Box.Lining.Slot.1);
      """,
      "enter, leave"),

  /** A box is sealed for holding only its label, while an item goes in. */
  ANOTHER_CHILD(
      """
      ctrl Box = 0; atomic ctrl Label = 0; atomic ctrl Item = 0;
      atomic ctrl Seal = 0; atomic ctrl Clerk = 0;
      react fill = Box.id || Item --> Box.(Item | id) || 1;
      react empty = Box.(Item | id) --> Box.id | Item;
      react seal = Box.Label || Clerk --> Box.Label || Seal;
      react rest = Seal --> Clerk;
      big s = par(3, Box.Label) | par(3, Item) | par(6, Clerk);
      """,
      "fill, empty, seal, rest"),

  /**
   * A line is taken to be private while a tap is put on it, by a reaction that changes neither end.
   */
  ANOTHER_POINT(
      """
      atomic ctrl Left = 1; atomic ctrl Right = 1; atomic ctrl Tap = 1;
      atomic ctrl Spy = 0; atomic ctrl Secret = 0; atomic ctrl Told = 0;
      react tap = Left{x} | Spy --> Left{x} | Tap{x};
      react untap = Tap{x} --> Spy | {x};
      react renew = /e (Left{e} | Right{e}) | Secret --> /e (Left{e} | Right{e}) | Told;
      react forget = Told --> Secret;
      big s = par(3, /e (Left{e} | Right{e})) | par(2, Spy) | par(3, Secret);
      """,
      "tap, untap, renew, forget"),

  /** A bin's content is dropped while something grows deep inside it. */
  DROPPED_PARAMETER(
      """
      ctrl Bin = 0; ctrl Bag = 0; atomic ctrl Seed = 1; atomic ctrl Weed = 1;
      react grow = Seed{x} --> Seed{x} | Weed{x};
      react clear = Bin.id --> Bin.Bag.Bag.(/e (Seed{e} | Seed{e})) @[];
      big s = par(3, Bin.1);
      """,
      "grow, clear"),

  /** A page is copied while what is on it changes. */
  COPIED_PARAMETER(
      """
      ctrl Page = 0; ctrl Line = 0; ctrl Copy = 0; atomic ctrl Blank = 0;
      atomic ctrl Word = 1; atomic ctrl Blot = 1;
      react blot = Word{x} --> Blot{x};
      react mend = Blot{x} --> Word{x};
      react copy = Page.id | Blank --> Page.id | Copy.id @[0, 0];
      react shred = Copy.id --> Blank @[];
      big s = par(2, Page.(/e (Line.Word{e} | Line.Word{e}))) | par(2, Blank);
      """,
      "blot, mend, copy, shred"),

  /** A house is declared safe, which changes nothing in it, while a fire starts in a room. */
  TESTED_PARAMETER(
      """
      ctrl House = 0; ctrl Room = 0; atomic ctrl Fire = 0; atomic ctrl Match = 0;
      atomic ctrl Form = 0; atomic ctrl Permit = 0;
      react ignite = Room.id || Match --> Room.(Fire | id) || 1;
      react douse = House.(Room.(Fire | id) | id) --> House.(Room.id | id) | Match;
      react certify = House.id | Form --> House.id | Permit if !Fire in param;
      react expire = Permit --> Form;
      big s = par(2, House.(Room.1 | Room.1)) | Match | par(4, Form);
      """,
      "ignite, douse, certify, expire"),

  /** Each of two reactions only reads the node that the other changes. */
  READERS_KEEP_LOCKS(
      """
      atomic ctrl Awake = 0; atomic ctrl Asleep = 0;
      react sleep = Awake | Awake --> Awake | Asleep;
      react wake = Asleep --> Awake;
      big s = par(4, Awake);
      """,
      "sleep, wake"),

  /** Cells carry linked cargo between rooms, divide and die, so ownership never stays put. */
  CHURN(
      """
      ctrl Room = 0; ctrl Cell = 0; ctrl Sac = 0; atomic ctrl Gene = 1; atomic ctrl Food = 0;
      react wander = Room.(Cell.id | id) || Room.id --> Room.id || Room.(Cell.id | id) @[1, 0, 2];
      react trade = Cell.(Sac.id | id) || Cell.id --> Cell.id || Cell.(Sac.id | id) @[1, 0, 2];
      react divide = Cell.id || Food --> Cell.id | Cell.Sac.(/e (Gene{e} | Gene{e})) || 1;
      react die = Cell.id || Cell.id --> Food || Cell.id @[1];
      big cell = Cell.Sac.(/e (Gene{e} | Gene{e}));
      big s = par(3, Room.(cell | cell | Food));
      """,
      "wander, trade, divide, die");

  private final String text;

  Trap(String declarations, String rules) {
    text = declarations + "begin brs init s; rules = [{" + rules + "}]; end";
  }

  /** Reads its model afresh. */
  public Model model() {
    return BigLanguage.parse(text).model();
  }
}
