import { limitsOf } from "../../../../exposure/emitter.ts";
import { isSummed } from "../../../../site/roles.ts";
import { nameOf } from "../../../../site/site.ts";
import { useSite } from "../../../shared/state/site-store.ts";
import { Tick } from "../../../shared/ui/choices.tsx";

interface Props {
  antennaIds?: string[];
  onChange(antennaIds: string[] | undefined): unknown;
}

/** What was transmitting. It is asked only where the answer changes the limit. */
export function SourcesField({ antennaIds = [], onChange }: Props) {
  const site = useSite();
  const antennas = site.antennas.filter((antenna) => isSummed(antenna) || antennaIds.includes(antenna.id));
  const limits = new Set(antennas.map((antenna) => limitsOf(antenna, site.standard).general));
  if (limits.size < 2 && antennaIds.length === 0) return null;
  function tick(changed: string, on: boolean) {
    const ids = antennas.map(({ id }) => id).filter((id) => (id === changed ? on : antennaIds.includes(id)));
    onChange(ids.length > 0 ? ids : undefined);
  }
  return (
    <>
      <p className="hint">
        <strong>What was transmitting?</strong> If you tick none, the lowest limit aboard is used.
      </p>
      {antennas.map((antenna) => (
        <Tick
          key={antenna.id}
          label={nameOf(antenna)}
          checked={antennaIds.includes(antenna.id)}
          onChange={(on) => tick(antenna.id, on)}
        />
      ))}
    </>
  );
}
