import { InputError } from "../../../input/input-error.ts";
import { stateOf, type Restored } from "../../../site/revisions.ts";
import type { Site } from "../../../site/site.ts";

export interface Opened extends Partial<Restored> {
  /** Why it could not be put together. */
  fault?: string;
  /** Set where it is not checked with the 3D model that it had. */
  modelNote?: string;
}

/** A revision or an option of `today`, as `restore` puts it together. */
export function openStored(today: Site, name: string, restore: () => Restored): Opened {
  try {
    const restored = restore();
    const had = restored.state.model?.mesh;
    if (!had || had === stateOf(today).model?.mesh) return restored;
    const modelNote = today.model
      ? `${name} had another 3D model, which is not kept. It is checked with today's model, so its figures may differ from what they were.`
      : `${name} had a 3D model, which is not kept. It is checked without one, so its figures may differ from what they were.`;
    return { ...restored, modelNote };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    return { fault: error.message };
  }
}
