import type { Said } from "../../../language/speaker.ts";
import { listingOf, type Line, type Text } from "../../../training/text.ts";
import { Both, BothSaid, useSpeaker } from "../../../widgets/both.tsx";
import "./line.css";

/** Keeps a figure on the same line as its unit. */
const unbroken = (line: string): string => line.replaceAll(/(?<=\d) (?=(m|ft|mW|W|dB)\b|%)/g, "\u00a0");

/** Sentences as one paragraph in each language. One with no translation stays in English there. */
export function Sentences({ texts }: { texts: Text[] }) {
  const speaker = useSpeaker();
  const said: Said[] = texts.map((text) => speaker.both(text));
  const translated = said.some(({ local }) => local);
  return (
    <BothSaid
      english={unbroken(said.map(({ english }) => english).join(" "))}
      local={translated ? unbroken(said.map(({ english, local }) => local ?? english).join(" ")) : undefined}
    />
  );
}

/** A sentence in both languages, and then the names that it is about. */
export function LineText({ line }: { line: Line }) {
  const { text, names } = listingOf(line);
  return (
    <>
      <Sentences texts={[text]} />
      {names.length > 0 && " "}
      {names.length > 0 && (
        <span className="brief-names">
          {names.map((name, i) => (
            <b key={i}>
              <Both message={name} />{" "}
            </b>
          ))}
        </span>
      )}
    </>
  );
}

export function MachineNote() {
  const { machineNote } = useSpeaker();
  return (
    machineNote && (
      <small className="machine-note">
        <BothSaid {...machineNote} />
      </small>
    )
  );
}
