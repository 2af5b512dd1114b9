import { formatCoordinate, parseCoordinate, type Axis } from "../../../../sky/coordinates.ts";
import { aimDishes, canReach, relativeBearingDeg, type LookAngles } from "../../../../sky/look-angles.ts";
import { counted, listed } from "../../../../exposure/describe.ts";
import { InputError } from "../../../../input/input-error.ts";
import { roundDown } from "../../../../rf/units.ts";
import { isDish } from "../../../../site/antenna.ts";
import { quote } from "../../../../input/fields.ts";
import { parseNumber } from "../../../../input/parse-number.ts";
import { nameOf } from "../../../../site/site.ts";
import type { Voyage } from "../../../../site/voyage.ts";
import { notify, notifyError } from "../../../shared/state/notices.ts";
import { edit, useSite } from "../../../shared/state/site-store.ts";
import { TextField } from "../../../shared/ui/text-field.tsx";

const change = (fields: Voyage) => edit((site) => ({ ...site, voyage: { ...site.voyage, ...fields } }));

function CoordinateField(props: { label: string; field: keyof Voyage; axis: Axis; placeholder: string }) {
  const { label, field, axis, placeholder } = props;
  const deg = useSite().voyage?.[field];
  function commit(text: string) {
    try {
      return change({ [field]: text.trim() ? parseCoordinate(text, axis) : undefined });
    } catch (error) {
      if (error instanceof InputError) return error;
      throw error;
    }
  }
  const value = deg === undefined ? "" : formatCoordinate(deg, axis);
  return <TextField label={label} placeholder={placeholder} value={value} onCommit={commit} />;
}

function commitHeading(text: string) {
  const headingDeg = parseNumber(text.replace(/\s*°?\s*T?\s*$/i, "").replace(",", "."));
  if (headingDeg !== undefined || !text.trim()) return change({ headingDeg });
  return { detail: `${quote(text)} is not a heading. Give degrees from true north, 0 to 360.` };
}

function Aim({ look, headingDeg }: { look: LookAngles; headingDeg: number | undefined }) {
  const dishes = useSite().antennas.filter(isDish);
  const short = dishes.filter((dish) => !canReach(dish, look));
  const count = dishes.length - short.length;
  const aimed = counted(count, "dish", "dishes");
  const elevation = `${roundDown(look.elevationDeg, 1).toFixed(1)}°`;
  const named = listed(short.map((dish) => `${nameOf(dish)} (${dish.minElevationDeg}°)`));

  function aim(heading: number) {
    const refusal = edit((site) => aimDishes(site, look, heading));
    if (refusal) notifyError("The dishes were not aimed", refusal);
    else notify({ kind: "done", text: `Aimed ${aimed}. The full check still covers every pointing.` });
  }

  return (
    <>
      <dl className="sky-figures">
        <div>
          <dt>True azimuth</dt>
          <dd>{look.trueAzimuthDeg.toFixed(1)}°</dd>
        </div>
        <div>
          <dt>Elevation</dt>
          <dd>{elevation}</dd>
        </div>
        <div>
          <dt>Relative bearing</dt>
          <dd>{headingDeg === undefined ? "–" : `${relativeBearingDeg(look, headingDeg).toFixed(1)}°`}</dd>
        </div>
      </dl>
      {short.length > 0 && (
        <p className="callout warning">
          {look.elevationDeg < 0
            ? "The satellite is below the horizon here. No dish can reach it on any heading."
            : `The satellite is under the minimum elevation of ${named}, which cannot use it on any heading and will not be aimed.`}
        </p>
      )}
      {count > 0 &&
        (headingDeg === undefined ? (
          <p className="hint">Give the heading to aim the dishes.</p>
        ) : (
          <button onClick={() => aim(headingDeg)}>Aim {aimed} at the satellite</button>
        ))}
    </>
  );
}

/** The ship's place and heading and the satellite's longitude, and where the dishes must then point. */
export function SatelliteForm({ look }: { look: LookAngles | undefined }) {
  const headingDeg = useSite().voyage?.headingDeg;
  return (
    <>
      <div className="fields">
        <CoordinateField
          label="Ship latitude"
          field="latitudeDeg"
          axis="latitude"
          placeholder="like 59.5 N"
        />
        <CoordinateField
          label="Ship longitude"
          field="longitudeDeg"
          axis="longitude"
          placeholder="like 5°20' E"
        />
        <CoordinateField
          label="Satellite longitude"
          field="satelliteLongitudeDeg"
          axis="longitude"
          placeholder="like 0.8 W"
        />
        <TextField label="Heading (° true)" value={String(headingDeg ?? "")} onCommit={commitHeading} />
      </div>
      {look ? (
        <Aim look={look} headingDeg={headingDeg} />
      ) : (
        <p className="hint">
          Give the ship's position and a geostationary satellite to see on which headings the link is lost.
        </p>
      )}
    </>
  );
}
