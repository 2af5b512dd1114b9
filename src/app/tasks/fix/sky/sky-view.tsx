import { useMemo, useState } from "react";
import type { DishSky } from "../../../../sky/dish-sky.ts";
import { lookAngles } from "../../../../sky/look-angles.ts";
import { isDish } from "../../../../site/antenna.ts";
import { nameOf } from "../../../../site/site.ts";
import type { Voyage } from "../../../../site/voyage.ts";
import { overStage } from "../../../shared/stage/slots.ts";
import { useSite } from "../../../shared/state/site-store.ts";
import { setView, useView } from "../../../shared/state/view-store.ts";
import { Segmented, Select } from "../../../shared/ui/choices.tsx";
import { JobProgress } from "../../../shared/ui/job-progress.tsx";
import { Section } from "../../../shared/ui/section.tsx";
import { chooseToAvoidStrikes } from "../../../shared/state/plan-choices.ts";
import { showView } from "../shown-view.ts";
import { LostNow } from "./headings.tsx";
import { SatelliteForm } from "./satellite-form.tsx";
import { SkySheet } from "./sky-sheet.tsx";
import { useSkyJob } from "./use-sky-job.ts";
import "./sky.css";

const lookOf = ({ latitudeDeg, longitudeDeg, satelliteLongitudeDeg }: Voyage = {}) =>
  latitudeDeg === undefined || longitudeDeg === undefined || satelliteLongitudeDeg === undefined
    ? undefined
    : lookAngles(latitudeDeg, longitudeDeg, satelliteLongitudeDeg);

/** Prefixed, since a dish may have the id "all". */
const partnerKey = (id: string): string => `dish:${id}`;

function useShown(all: DishSky[] | undefined, dishId: string | undefined, partner: string) {
  return useMemo(
    () => all?.filter(({ id }) => id === dishId || partner === "all" || partner === partnerKey(id)),
    [all, dishId, partner],
  );
}

function planForStrikes(): void {
  chooseToAvoidStrikes(true);
  showView("fixes");
}

/** What each dish can see of the sky, what its beam can strike, and where a satellite is. */
export default function SkyView() {
  const { antennas, voyage } = useSite();
  const dishes = antennas.filter(isDish);
  const selectedId = useView((view) => view.selectedAntennaId);
  const dishId = (dishes.find(({ id }) => id === selectedId) ?? dishes[0])?.id;
  const [stage, setStage] = useState("chart");
  const [wanted, setPartner] = useState("none");
  const others = dishes.filter(({ id }) => id !== dishId);
  const partners: [string, string][] = [
    ["none", "No other dish"],
    ...others.map((dish): [string, string] => [partnerKey(dish.id), nameOf(dish)]),
  ];
  if (others.length > 1) partners.push(["all", "All the others"]);
  const partner = partners.some(([key]) => key === wanted) ? wanted : "none";

  const job = useSkyJob((api, site, onProgress) => api.skies(site, onProgress));
  const all = job.result;
  const shown = useShown(all, dishId, partner);
  if (dishId === undefined)
    return <p className="hint">Add a dish under Antennas to see how much sky it has.</p>;

  const look = lookOf(voyage);
  const striking = all
    ?.filter(({ strike }) => strike)
    .sort((a, b) => Number(b.id === dishId) - Number(a.id === dishId));
  return (
    <>
      <div className="fields">
        <Select
          wide
          label="Dish"
          value={dishId}
          options={dishes.map((dish) => [dish.id, nameOf(dish)] as const)}
          onChange={(selectedAntennaId) => setView({ selectedAntennaId })}
        />
        {others.length > 0 && (
          <Select wide label="Working with" value={partner} options={partners} onChange={setPartner} />
        )}
      </div>
      <Segmented
        label="What the picture shows"
        value={stage}
        options={{ chart: "Show the chart", ship: "Show the ship" }}
        onChange={setStage}
      />
      <JobProgress job={job} label="Mapping the sky" />
      <Section title="Point at a satellite">
        <SatelliteForm look={look} />
        {all && look && voyage?.headingDeg !== undefined && (
          <LostNow skies={all} look={look} headingDeg={voyage.headingDeg} />
        )}
      </Section>
      <Section title="Beams that can strike structure">
        {striking?.map((sky) => (
          <p key={sky.id}>{sky.strike}</p>
        ))}
        {!!striking?.length && <button onClick={planForStrikes}>Add zones for these to the plan</button>}
        {striking?.length === 0 && (
          <p className="hint">No beam meets anything drawn on this ship while it is over the public limit.</p>
        )}
      </Section>
      {stage === "chart" && (
        <overStage.In>
          {/* oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- it scrolls, so the keyboard must reach it */}
          <section className="workspace sky-sheet" aria-label="Sky chart" tabIndex={0}>
            {all && shown ? (
              <SkySheet all={all} shown={shown} look={look} headingDeg={voyage?.headingDeg} />
            ) : (
              <p className="hint">
                {job.status === "running" ? "Mapping the sky…" : "The sky has not been mapped."}
              </p>
            )}
          </section>
        </overStage.In>
      )}
    </>
  );
}
