import { Eye } from "lucide-react";
import { useMemo, type ReactNode } from "react";
import { applyChanges, isCured } from "../../../fixes/changes.ts";
import { useStandIn } from "../../shared/stage/slots.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { useSteady } from "../../shared/state/use-steady.ts";
import { useKeyDown } from "../../shared/ui/use-key-down.ts";
import type { Offer } from "./offer.tsx";
import { ZoneFans } from "./zone-fans.tsx";

/** Puts the changed ship on the stage for as long as it is rendered. `children` is the button that applies it. */
export function Preview({
  offer,
  onClose,
  children,
}: {
  offer: Offer;
  onClose(): void;
  children: ReactNode;
}) {
  const present = useSite();
  const { name, vessel, assessment } = offer;
  const options = useSteady(offer.options);
  const site = useMemo(
    () => ({
      ...applyChanges(
        present,
        options.flatMap(({ changes }) => changes),
      ),
      vessel,
    }),
    [present, options, vessel],
  );
  const zoned = options.flatMap(({ remedy, changes }) => (remedy === "zones" ? changes : []));
  useKeyDown((event) => event.key === "Escape" && onClose());
  const banner = (
    <section className="verdict preview" aria-label="Preview" aria-live="polite">
      <Eye />
      <div className="grow">
        <h2>Preview, not applied: {name}</h2>
        <p>
          {isCured(assessment)
            ? "No place would be over its limit."
            : "Some places would still be over their limit."}
          {zoned.length > 0 && " Dark fans show the zones' bearings."}{" "}
          <strong>The ship is not yet cured.</strong>
        </p>
      </div>
      {children}
      <button onClick={onClose}>Close preview</button>
    </section>
  );
  useStandIn({ preview: { site, assessment, banner } });
  return zoned.length > 0 && <ZoneFans antennas={zoned.map(({ after }) => after)} />;
}
