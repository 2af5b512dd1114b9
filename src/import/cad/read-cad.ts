import * as acad from "@node-projects/acad-ts";
import { InputError } from "../../input/input-error.ts";
import { cadFormat } from "./cad-format.ts";
import { dxfBytes } from "./dxf-bytes.ts";
import { formatCount, MAX_STORED_OBJECTS, refusal } from "./limits.ts";

// The library looks up DXF codes by the names of its classes, which the page's build shortens.
for (const [name, value] of Object.entries(acad)) {
  if (typeof value === "function") Object.defineProperty(value, "name", { value: name });
}
// A file stores a block's attributes where they are shown. The library would move them a second time.
acad.Insert.prototype.applyAttributeTransform = () => {};

export interface CadFile {
  /** Model space, then each layout in the order of its tab. */
  spaces: acad.BlockRecord[];
  /** Objects that the reader had to pass over. */
  unread: number;
}

const LOST_OBJECT = /discarded|Repeated handle|Object type not implemented|not found in classes|^Owner \d+ not/;

function spacesOf({ modelSpace, blockRecords }: acad.CadDocument): acad.BlockRecord[] {
  const layouts = [...(blockRecords ?? [])].filter(({ name }) => /^[*$]paper_space/i.test(name));
  const tab = (block: acad.BlockRecord) => block.layout?.tabOrder ?? 0;
  return [...(modelSpace ? [modelSpace] : []), ...layouts.sort((a, b) => tab(a) - tab(b))];
}

/** Reads a DWG or DXF file. `onObject` gets the count so far. Throws `InputError`. */
export function readCad(bytes: Uint8Array, onObject?: (count: number) => void): CadFile {
  const format = cadFormat(bytes);
  if (!format) throw refusal("This is not a DWG or DXF file.");
  let [objects, unread] = [0, 0];
  const checkCount = () => {
    if (objects <= MAX_STORED_OBJECTS) return;
    throw refusal(`The file holds more than ${formatCount(MAX_STORED_OBJECTS)} objects, which is the most.`);
  };
  try {
    const reader =
      format === "DWG" ? new acad.DwgReader(new Uint8Array(bytes).buffer) : new acad.DxfReader(dxfBytes(bytes));
    reader.configuration.keepUnknownEntities = true;
    reader.onProgress = (_, { stage }) => {
      if (stage !== acad.ReadStage.Read) return;
      objects++;
      onObject?.(objects);
      checkCount();
    };
    reader.onNotification = (_, { notificationType, message }) => {
      // The reader catches what is thrown while it reads an object, and reports it here.
      checkCount();
      if (notificationType === acad.NotificationType.Error || LOST_OBJECT.test(message)) unread++;
    };
    return { spaces: spacesOf(reader.read()), unread };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw refusal(`This ${format} file cannot be read. It may be damaged, or of a version that is too old.`);
  }
}
