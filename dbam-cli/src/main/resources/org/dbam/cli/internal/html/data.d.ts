// What a page is given. The Java records of the same names, in Block, say what each field means.

export interface Data {
  command: string;
  title: string;
  headline: string;
  refuted: boolean;
  sections: { title: string; blocks: Block[] }[];
  pictures: string[];
}

export type Block = Note | Facts | Table | Chart | Overlay | Figure | Player | Judgement | Space;

export interface Note {
  kind: "note";
  text: string;
}

export interface Facts {
  kind: "facts";
  facts: Fact[];
}

export interface Fact {
  label: string;
  value: string;
}

export interface Table {
  kind: "table";
  header: string[];
  rows: string[][];
  bars: number[];
}

export interface Chart {
  kind: "chart";
  title: string;
  axis: string;
  moments: number[];
  runs: number[];
  lanes: boolean;
  curves: Curve[];
}

export interface Curve {
  name: string;
  values: number[];
  lows: (number | null)[];
  highs: (number | null)[];
}

export interface Overlay {
  kind: "overlay";
  nodes: number[];
  channels: { one: number; other: number; ties: number; messages: number }[];
}

export interface Figure {
  kind: "figure";
  caption: string;
  picture: number;
}

export interface Player {
  kind: "player";
  title: string;
  frames: { title: string; detail: string; inLoop: boolean; views: (Figure | Note)[] }[];
  first: number;
  loop: number | null;
}

export interface Judgement {
  kind: "judgement";
  property: string;
  verdict: "holds" | "violated" | "unknown";
  reason: string;
  evidence: Block[];
}

export interface Space {
  kind: "space";
  graph: number | null;
  states: State[];
}

export interface State {
  view: Figure | Note;
  facts: Fact[];
  ways: { target: number; label: string }[];
  remark: string;
}
