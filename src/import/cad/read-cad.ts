import * as acad from "@node-projects/acad-ts";
import { InputError } from "../../input/input-error.ts";
import { cadFormat } from "./cad-format.ts";
import { dxfBytes } from "./dxf-bytes.ts";
import { withLetters } from "./entity-text.ts";
import { markedAsPaper } from "./library-corrections.ts";
import { formatCount, MAX_STORED_OBJECTS, refusal } from "./limits.ts";

/** Model space, or one layout of paper space. */
export interface CadSpace {
  name: string;
  entities: acad.Entity[];
}

export interface CadFile {
  /** Model space, then each layout in the order of its tab. */
  spaces: CadSpace[];
  /** Objects that the reader had to pass over. */
  unread: number;
}

const LOST_OBJECT =
  /discarded|Boundary path should|Repeated handle|Object type not implemented|not found in classes|^Owner \d+ not/;

function spacesOf({ modelSpace, blockRecords }: acad.CadDocument): CadSpace[] {
  const model = [...(modelSpace?.entities ?? [])];
  const layouts = [...(blockRecords ?? [])]
    .filter(({ name }) => /^[*$]paper_space/i.test(name))
    .sort((a, b) => (a.layout?.tabOrder ?? 0) - (b.layout?.tabOrder ?? 0))
    .map(({ layout, entities }) => ({
      name: withLetters(layout?.name ?? "Layout").slice(0, 60),
      entities: [...entities],
    }));
  return [
    { name: "Model space", entities: model.filter((entity) => !markedAsPaper.has(entity)) },
    { name: "Paper space", entities: model.filter((entity) => markedAsPaper.has(entity)) },
    ...layouts,
  ].filter(({ entities }, i) => i === 0 || entities.length > 0);
}

/** Reads a DWG or DXF file. `onObject` gets the count so far. Throws `InputError`. */
export function readCad(bytes: Uint8Array, onObject?: (count: number) => void): CadFile {
  const format = cadFormat(bytes);
  if (!format) throw refusal("This is not a DWG or DXF file.");
  let unread = 0;
  // An object without a handle is reported twice: as it is, and again once it has been given one.
  let [withHandle, withoutHandle] = [0, 0];
  try {
    const reader =
      format === "DWG"
        ? new acad.DwgReader(new Uint8Array(bytes).buffer)
        : new acad.DxfReader(dxfBytes(bytes));
    reader.configuration.keepUnknownEntities = true;
    reader.onProgress = (_, { stage, current }) => {
      if (stage !== acad.ReadStage.Read) return;
      const count = current.handle ? ++withHandle : ++withoutHandle;
      if (count > MAX_STORED_OBJECTS) {
        throw refusal(
          `The file holds more than ${formatCount(MAX_STORED_OBJECTS)} objects, which is the most.`,
        );
      }
      onObject?.(Math.max(withHandle, withoutHandle));
    };
    reader.onNotification = (_, { notificationType, message, exception }) => {
      // The reader catches what is thrown while it reads an object, and reports it here.
      if (exception instanceof InputError) throw exception;
      if (notificationType === acad.NotificationType.Error || LOST_OBJECT.test(message)) unread++;
    };
    return { spaces: spacesOf(reader.read()), unread };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(`This ${format} file cannot be read. It may be damaged, or of a version that is too old.`);
  }
}
