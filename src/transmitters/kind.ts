import type * as z from "zod";
import type { Motion } from "../beam/attitude.ts";
import type { Pattern } from "../beam/pattern.ts";
import type { Pointing, Vec3 } from "../geometry/frame.ts";
import type { Message, MessageId } from "../language/message.ts";
import type { PerTier, StandardId } from "../rf/limits.ts";
import type { Units } from "../rf/units.ts";

type FieldOf<A> = A extends unknown ? keyof A & string : never;

/** What an antenna is judged by. */
export interface Basis {
  standard: StandardId;
  marginDb: number;
  /** In mW/cm², the margin included. Infinite for a kind that has no limit on density. */
  allowed: PerTier;
  /** How many times `allowed` a pulse may reach, where that is limited. */
  pulseFactor?: number;
}

/** How an antenna's figures become a density. */
interface Law<A> {
  /** The frequency that sets its limits. None where no limit on density applies. */
  limitsAtMHz(antenna: A): number | undefined;
  /** None where it adds nothing to the sum. A kind that transmits all the same must have `keepClear`. */
  pattern(antenna: A, setting: Basis & { motion: Motion; pointed: boolean }): Pattern | undefined;
  /** How far it is over each limit: from its element if it has one, and otherwise from its position. */
  reachM(antenna: A, basis: Basis): PerTier;
  cautions(antenna: A, reachM: PerTier): [code: string, text: string][];
  credits(antenna: A): Setting[];
  /** How far to keep from a metal pole that carries it, where such a pole can be over a limit. */
  poleM?(antenna: A, basis: Basis): PerTier | undefined;
  /** Set where the paths by which it reaches a point add up, as it sends along all of them at once. */
  pathsAdd?: true;
  /** Only for a kind that is judged by its reach alone. `missing` asks for what that reach cannot do without. */
  keepClear?(antenna: A): { clearFirst: boolean; missing?: string };
}

export type SettingCode =
  | "no-transmit-zone"
  | "minimum-elevation"
  | "scan-limit"
  | "radar-turning"
  | "vertical-beam"
  | "duty-cycle"
  | "line-loss";

/** A figure that can lower an antenna's exposure. */
export interface Setting {
  code: SettingCode;
  field: string;
  /** Whether the verdict rests on it. */
  taken: boolean;
  /** What must stay true, to follow the antenna's name. */
  clause: string;
  /** The field's value with no credit taken. */
  plain: unknown;
  /** Set where it is a rule for whoever speaks into the radio. */
  spoken?: true;
  /** What to check, where the figure is unlikely. */
  query?: string | false;
}

export interface FormField<Field = string> {
  field: Field;
  label: string;
  /** Shown in the user's units. Any other unit is in the label. */
  unit?: "length" | "density";
  optional?: true;
  /** A safe answer, offered to someone who does not know. */
  ifUnknown?: { value: number; label: string };
  /** Set where the answer is one of these and not a number. */
  choices?: [value: string, label: string][];
  /** Set where the answer is yes or no. */
  tick?: true;
  /** Set where the answer is a list of distances, each with its density. */
  list?: true;
}

/** A way to add an antenna: a button in "Add antenna", and what it asks. */
export interface Entry {
  title: string;
  hint: string;
  questions: Question[];
  /** The antenna's fields, where they are not just the answers. */
  fieldsFrom?(answers: Record<string, unknown>): object;
}

/** A figure that the user could look up, with a typical value to show what it could save. */
export interface Typical<A> {
  /** Such as "the transmit gain". */
  figure: string;
  figures: Partial<A>;
}

/** One figure, or several ways to give the same thing, of which the user takes one. */
export type Question<Field = string> =
  FormField<Field> | { either: { label: string; fields: FormField<Field>[] }[] };

interface Form<A> {
  title: string;
  /** The ways to add one. Each asks for the few things that can be read off the antenna, which are enough for a verdict. */
  entries: Entry[];
  /** All that can be edited, a data sheet's figures included. */
  fields(antenna: A): FormField<FieldOf<A>>[];
  /** For each figure that is taken at its worst. */
  typical?(antenna: A): (Typical<A> | false)[];
  /** Where to find the figures. */
  help: [figure: string, text: string | Message][];
}

export interface Column {
  label: string;
  /** Absent for text and counts. */
  quantity?:
    | "position"
    | "size"
    | "distance"
    | "frequency"
    | "power"
    | "peakPower"
    | "eirp"
    | "gain"
    | "loss"
    | "share"
    | "angle"
    | "density";
  /** Words that name the field. Any other word of the header must be a neutral one, or among `also`. */
  named: RegExp;
  also?: RegExp;
}

/** The columns that hold an antenna's figures in a schedule. */
export type ColumnOf<A> =
  | Exclude<
      FieldOf<A>,
      "id" | "name" | "kind" | "position" | "guessed" | "switchedAt" | "source" | "bounded" | "pointing"
    >
  | ("pointing" extends FieldOf<A> ? keyof Pointing : never);

/** What a row of a schedule shows of its kind. */
export interface Clues {
  /** Its name, type and model, in English and lower case. */
  words: string;
  /** The bands that it names, in lower case. */
  bands: string[];
  roughMHz?: number;
  /** Whether it says that it only receives, and whether it says that it transmits. */
  receives: boolean;
  sends: boolean;
  has(column: string): boolean;
}

export interface Schedule<A> {
  columns: Record<ColumnOf<A>, Column>;
  /** How strongly a row points to this kind. The highest wins, and 0 is not at all. Naming the kind counts 8. */
  claim(clues: Clues): number;
  /** What a row must give: one column out of each list. */
  needs: ColumnOf<A>[][];
  /** Other kinds' columns, and the fields that they fill for this one. */
  takes?: Record<string, ColumnOf<A>>;
  /** The band that a row points to, where this kind has bands. */
  bandIn?(clues: Clues): string | undefined;
  /** The figures of the equipment that a row names, for a row that cannot be read without them. */
  known?(clues: Clues): Partial<A> | undefined;
  /** Its frequencies, where they are not those of most kinds. They settle what the point in 2.182 is. */
  usualMHz?: [least: number, most: number];
  /** Set if it never transmits. */
  silent?: true;
  /** A frequency with no unit is in GHz below this. */
  gigahertzBelow: number;
  /** Whether it has one narrow band, in which its gain rises with frequency. */
  aperture: boolean;
}

/** A figure as printed, with the fields that it comes from. */
export type Printed = [value: string, ...fields: string[]];

/** A calculation in the report. */
export interface Working {
  method: string;
  /** Each as quantity, formula, the formula with its values, and result. */
  steps: string[][];
  /** The formula for the range to a limit, and the same with its values. None where the range is searched for. */
  range?(limitMWcm2: number): [string, string];
}

interface Words<A> {
  /** What it is, in a table's cell. */
  noun(antenna: A, units: Units): Printed;
  parameters(antenna: A, units: Units): [name: string, ...Printed][];
  /** None where nothing is calculated, and for a dish, which gets the full study of a licence filing. */
  working(antenna: A, units: Units, basis: Basis): Working | undefined;
  /** Where its distances are given for two states: each by name, stopped and then turning. */
  states?(antenna: A): [name: string, antenna: A][];
  /** The label fixed to it. Only a kind that never transmits has none. */
  label?: {
    headline: MessageId;
    /** The sentences of each point in its list. */
    actions: MessageId[][];
    /** Where it is fixed, for the schedule of signs. */
    place: string;
    /** Where its distances come from, if that needs saying. */
    basis?: MessageId;
  };
}

export interface Shape {
  /** Its body is all that lies within `radiusM` of an upright line `lengthM` long. Each is 0 where unknown. */
  radiusM: number;
  lengthM: number;
  /** Where the length matters and is not known: the shortest and the longest that such an antenna is. */
  lengthRangeM?: readonly [number, number];
  /** What is drawn, centred on its position: each form fills a box of this size. */
  parts: { form: "radome" | "rod" | "box"; sizeM: Vec3 }[];
}

interface Scanner<A> {
  /** How far from its position the tip can swing. */
  swingM: number;
  /** Whether the bridge may navigate by it. */
  radar: boolean;
  /** Under a limit on pulses: they `govern` where its mean is far lower, and are `unknown` where they cannot be worked out. */
  pulses?: "govern" | "unknown";
  /** Its figures when stopped, where giving up its credits does not already say so. */
  stopped?: Partial<A>;
  /** Only where the user says whether it turns: the same antenna, set to stopped. */
  setToStopped?: A;
}

/** The figures that the rest of the product reads. Each is absent where the antenna has none. */
export interface Figures {
  band?: string;
  frequencyMHz?: number;
  /** At the transmitter. Absent where the maker's distances are given instead. */
  powerW?: number;
  /** Whether a fix may lower `powerW`. The antenna then has all of `amplifierFields`. */
  powerCanBeSet?: boolean;
  dutyCycle?: number;
  /** How far from straight up its beam can be. */
  coneDeg?: number;
  /** The maker's distances, each with its density. */
  distances?: { distanceM: number; mWcm2: number }[];
}

/** All that the product knows about one kind of transmitter. */
export interface Kind<A extends { kind: string }> {
  id: A["kind"];
  law: Law<A>;
  form: Form<A>;
  schedule: Schedule<A>;
  words: Words<A>;
  figures(antenna: A): Figures;
  shape(antenna: A): Shape;
  /** Only where it has, or may have, a part that turns in the open. */
  scanner?(antenna: A): Scanner<A> | undefined;
}

export const defineKind = <Schema extends z.ZodType<{ kind: string }>>(
  schema: Schema,
  kind: Kind<z.infer<Schema>>,
): Kind<z.infer<Schema>> & { schema: Schema } => ({ ...kind, schema });
