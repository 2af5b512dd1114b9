import { kindOf, type Antenna } from "../../../site/antenna.ts";
import { nameOf } from "../../../site/site.ts";
import { setView } from "../../shared/state/view-store.ts";

/** With more antennas than this, they are listed under their kinds. */
const FEW = 8;

const inView = (chip: HTMLElement | null) => chip?.scrollIntoView({ block: "nearest" });

export function AntennaList({ antennas, selected }: { antennas: Antenna[]; selected?: Antenna }) {
  const titleOf = (antenna: Antenna) => (antennas.length > FEW ? kindOf(antenna).form.title : "");
  return (
    <div className="antenna-list">
      {[...new Set(antennas.map(titleOf))].map((title) => (
        <div key={title} className="chips">
          {title && <span className="hint">{title}</span>}
          {antennas
            .filter((antenna) => titleOf(antenna) === title)
            .map((antenna) => (
              <button
                key={antenna.id}
                ref={antenna === selected ? inView : undefined}
                type="button"
                className={antenna.guessed?.length ? "unsettled" : undefined}
                title={antenna.guessed?.length ? "Something about it is not settled" : undefined}
                aria-pressed={antenna === selected}
                onClick={() => setView({ selectedAntennaId: antenna === selected ? undefined : antenna.id })}
              >
                {nameOf(antenna)}
              </button>
            ))}
        </div>
      ))}
    </div>
  );
}
