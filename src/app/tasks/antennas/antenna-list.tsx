import { kindOf, type Antenna } from "../../../site/antenna.ts";
import { isUnsettled } from "../../../site/guesses.ts";
import { nameOf } from "../../../site/site.ts";
import { KINDS } from "../../../transmitters/kinds.ts";
import { useSite } from "../../shared/state/site-store.ts";
import { setView } from "../../shared/state/view-store.ts";

const inView = (chip: HTMLElement | null) => chip?.scrollIntoView({ block: "nearest" });

export function AntennaList({ antennas, selected }: { antennas: Antenna[]; selected?: Antenna }) {
  const site = useSite();
  const rankOf = ({ kind }: Antenna) => KINDS.findIndex(({ id }) => id === kind);
  return (
    <div className="antenna-list chips">
      {antennas
        .toSorted((a, b) => rankOf(a) - rankOf(b))
        .map((antenna) => (
          <button
            key={antenna.id}
            ref={antenna === selected ? inView : undefined}
            type="button"
            className={isUnsettled(site, antenna) ? "unsettled" : undefined}
            title={
              isUnsettled(site, antenna) ? "Something about it needs checking" : kindOf(antenna).form.title
            }
            aria-pressed={antenna === selected}
            onClick={() => setView({ selectedAntennaId: antenna === selected ? undefined : antenna.id })}
          >
            {nameOf(antenna)}
          </button>
        ))}
    </div>
  );
}
