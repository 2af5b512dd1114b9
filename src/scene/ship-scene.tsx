import { lazy, Suspense } from "react";
import type { DeckResult } from "../exposure/assessment.ts";
import { reachOf } from "../exposure/emitter.ts";
import { isDish } from "../site/antenna.ts";
import { AntennaView } from "./antennas/antenna-view.tsx";
import { ShipFrame } from "./attitude.tsx";
import { leaned, SHIP_TO_THREE } from "./axes.ts";
import { DeckPaint, DoubtPaint } from "./decks/deck-paint.tsx";
import { Guides } from "./guides.tsx";
import { PersonMarker } from "./person-marker.tsx";
import type { ShipLayout } from "./ship-layout.ts";
import type { Stage } from "./stage.ts";
import { Sun } from "./sun.tsx";
import { Sea, Sky } from "./surroundings.tsx";
import { VesselView } from "./vessel/vessel-view.tsx";
import type { ViewProps } from "./view-props.ts";

const ModelView = lazy(() => import("./vessel/model-view.tsx"));
const MarkingView = lazy(() => import("./marking/marking-view.tsx"));

interface ShipSceneProps {
  view: ViewProps;
  stage: Stage;
  layout: ShipLayout;
  /** The decks whose results are shown. */
  decks: DeckResult[];
}

const dipsADeck = ({ attitude, site }: ViewProps, { centre }: ShipLayout): boolean =>
  attitude === "moving" ||
  (!!attitude &&
    site.vessel.decks.some(({ outline, z }) =>
      outline.some((at) => leaned([...at, z], attitude, centre)[2] < centre[2]),
    ));

/** Everything that three.js draws. */
export function ShipScene({ view, stage, layout, decks }: ShipSceneProps) {
  const { ship, solids } = stage;
  const isolated = view.site.vessel.decks.find(({ id }) => id === view.isolatedDeckId);
  const { site, layers, marker, selectedAntennaId } = view;
  const anySelected = site.antennas.some(({ id }) => id === selectedAntennaId);
  const closeUp = view.focus === "antenna";
  const sweeps = view.mode === "envelope" && layers.swept && !closeUp;
  // The more dishes, the fainter each is drawn, or together they would make a fog.
  const dishes = Math.max(1, site.antennas.filter(isDish).length);
  const beamShare = Math.max(0.35, (anySelected ? 0.6 : 1) * dishes ** -0.3);
  const sweptShare = anySelected ? 0 : 1 / dishes;
  return (
    <>
      <Sky />
      <group quaternion={SHIP_TO_THREE}>
        <Sun layout={layout} />
        <Sea {...layout} edgeOn={view.projection === "profile"} seeThrough={dipsADeck(view, layout)} />
        <ShipFrame frame={ship} attitude={view.attitude} motion={site.motion} pivot={layout.centre}>
          <group ref={solids}>
            {site.model ? (
              <Suspense>
                <ModelView model={site.model} vessel={site.vessel} isolatedDeckId={view.isolatedDeckId} />
              </Suspense>
            ) : (
              <VesselView
                vessel={site.vessel}
                isolatedDeckId={view.isolatedDeckId}
                withoutPeople={view.withoutPeople}
              />
            )}
            {view.children}
          </group>
          <DeckPaint decks={decks} heat={view.heat} showZones={layers.zones} stale={view.stale} />
          {layers.zones && (
            <DoubtPaint assessment={view.assessment} ceilingZ={isolated?.z} stale={view.stale} />
          )}
          {site.antennas.map((antenna, rank) => {
            const selected = antenna.id === selectedAntennaId;
            const live = !view.silencedIds?.includes(antenna.id);
            return (
              <AntennaView
                key={antenna.id}
                {...reachOf(antenna, site)}
                antenna={antenna}
                rank={rank}
                surfaces={layout.surfaces}
                model={site.model}
                motion={site.motion}
                vessel={site.vessel}
                standard={site.standard}
                marginDb={site.marginDb}
                selected={selected}
                // A view with no focus, as in a briefing, has been given only the antennas that it is about.
                quiet={!selected && !!view.focus}
                beam={live && layers.beams && (selected || !closeUp) ? beamShare : 0}
                showCone={selected && layers.elevationCone && !closeUp}
                swept={live && sweeps ? (selected ? 1 : sweptShare) : 0}
              />
            );
          })}
          <Suspense>
            {view.marks && <MarkingView marks={view.marks} isolated={isolated} stage={stage} />}
          </Suspense>
          <Guides view={view} layout={layout} />
          {[...new Set([marker, view.worstCase?.feet])].map(
            (at, i) =>
              at && (
                <PersonMarker
                  key={i}
                  at={at}
                  heightM={site.personHeightM}
                  neverHidden={view.withoutPeople && at === marker}
                />
              ),
          )}
        </ShipFrame>
      </group>
    </>
  );
}
