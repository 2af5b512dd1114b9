import type { Vec3 } from "../../../geometry/frame.ts";
import { describePlace, typedFrameX } from "../../../site/frames.ts";
import { useSite } from "../state/site-store.ts";
import { useUnits } from "../state/view-store.ts";
import { LengthField, type NumberFieldProps } from "../ui/number-field.tsx";

/** The x of a place. A bare number is a length; "Fr. 42+300" is read from the ship's frame table. */
export function ForwardField(props: NumberFieldProps) {
  const site = useSite();
  return <LengthField {...props} readWords={(text) => typedFrameX(site, text)} />;
}

/** The typed place in the ship's own terms, as a row of `.fields`. Nothing without a frame table. */
export function FrameHint({ at }: { at: Vec3 }) {
  const site = useSite();
  const units = useUnits();
  if (!site.frames) return null;
  return <p className="hint wide">At {describePlace(site, at, units)}. For x you can type “Fr. 42+300”.</p>;
}
