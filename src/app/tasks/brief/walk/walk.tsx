import { lazy, Suspense, useEffect, useMemo, useRef, useState, type PointerEvent } from "react";
import { say } from "../../../../language/message.ts";
import { caveatsFor, ruleAt } from "../../../../training/underfoot.ts";
import { Both } from "../../../../widgets/both.tsx";
import { Sentences } from "../line.tsx";
import { deckAt, zoneAt, type TrainingInput } from "../../../../training/levels.ts";
import { firstWalk, walkStart } from "../../../../training/walk-start.ts";
import { EYE_HEIGHT_M, groundsOf, type Ground } from "../../../../training/walking.ts";
import { counted } from "../../../../exposure/describe.ts";
import { meterFor } from "../../../../exposure/probe.ts";
import type { Vec2 } from "../../../../geometry/frame.ts";
import { hasWebGl } from "../../../../scene/has-webgl.ts";
import { LevelKey } from "../../../../widgets/plan/level-key.tsx";
import { LevelPlan, withDoubts } from "../../../../widgets/plan/level-plan.tsx";
import { Meter } from "./meter.tsx";
import { useKeys } from "./use-keys.ts";
import { useWalker, type Move } from "./use-walker.ts";
import { WalkPad } from "./walk-pad.tsx";
import "./walk.css";

const EyeView = lazy(() => import("../../../../scene/eye/eye-view.tsx"));

interface WalkProps extends TrainingInput {
  onExit?: () => void;
}

const LOOK_DEG_PER_PX = 0.15;
const PLAN_SPAN_M = 55;

/** By the key's place, so that WASD is under the left hand on any layout. */
const KEY_MOVES: Record<string, Move> = {
  ArrowUp: "forward",
  KeyW: "forward",
  ArrowDown: "back",
  KeyS: "back",
  ArrowLeft: "turn-left",
  ArrowRight: "turn-right",
  KeyA: "step-left",
  KeyD: "step-right",
  ShiftLeft: "hurry",
  ShiftRight: "hurry",
};

const StopButton = ({ onExit }: Pick<WalkProps, "onExit">) =>
  onExit && (
    <button onClick={onExit}>
      <Both message={say("walk.stop")} />
    </button>
  );

function WalkOn({
  grounds,
  onExit,
  units,
  site,
  assessment,
  plan: marking,
}: WalkProps & { grounds: Ground[] }) {
  const ship = useMemo(() => ({ site, assessment, plan: marking }), [site, assessment, marking]);
  const [chosen, setChosen] = useState<string>();
  const { ground, start } = useMemo(() => {
    const picked = grounds.find(({ name }) => name === chosen);
    return picked ? { ground: picked, start: walkStart(picked, ship) } : firstWalk(grounds, ship);
  }, [grounds, chosen, ship]);
  const caveatsAt = useMemo(() => caveatsFor(site, assessment), [site, assessment]);
  const level = useMemo(() => withDoubts(ground, site, assessment), [ground, site, assessment]);
  const meter = useMemo(() => meterFor(site, "envelope"), [site]);
  const [in3d, setIn3d] = useState(hasWebGl);
  const walker = useWalker(ground.floor, start);
  const { at, bearingDeg, tiltDeg } = walker.pose;
  const deck = useMemo(() => deckAt(ground, at), [ground, at]);
  const reading = useMemo(() => meter.standingAt([...at, deck.z]), [meter, at, deck]);
  const rule = ruleAt(deck, zoneAt(ground, at), at);
  const notices = [
    ...(start.kind === "fallback" && at === start.at ? [say("walk.noOpenStart")] : []),
    ...(rule.restricted ? [say("common.emergencyFirst")] : []),
  ];

  const root = useRef<HTMLElement>(null);
  const takeKeys = () => root.current?.focus({ preventScroll: true });
  useEffect(() => root.current?.focus({ preventScroll: true }), []);
  useKeys(root, ({ code }) => {
    const move = KEY_MOVES[code];
    if (move) walker.hold(code, move);
    return !!move;
  });
  // Someone who picks a deck with the pointer wants the arrows for walking next, not for the list.
  const pickedByPointer = useRef(false);

  const dragged = useRef<Vec2>(undefined);
  function drag({ clientX, clientY, isPrimary }: PointerEvent) {
    if (!dragged.current || !isPrimary) return;
    const [x, y] = dragged.current;
    walker.look((x - clientX) * LOOK_DEG_PER_PX, (clientY - y) * LOOK_DEG_PER_PX);
    dragged.current = [clientX, clientY];
  }

  const you = (
    <g className="walk-you" transform={`rotate(${bearingDeg})`}>
      <path d="M0 0L30-20A36 36 0 0 1 30 20Z" />
      <path d="M11 0L-7-8L-3 0L-7 8Z" />
    </g>
  );
  const plan = (size: [number, number]) => (
    <LevelPlan
      site={site}
      level={level}
      label={`Where you are on ${ground.name}`}
      size={size}
      spanM={PLAN_SPAN_M}
      marker={{
        at,
        symbol: you,
        antennaId: reading.generalRatio > 1 ? reading.shares[0]?.antennaId : undefined,
      }}
    />
  );

  return (
    <section className="walk" ref={root} tabIndex={-1} aria-label="Walk the deck">
      <div className="walk-layout">
        <div className="walk-tools">
          <label>
            Deck
            <select
              value={ground.name}
              onPointerDown={() => (pickedByPointer.current = true)}
              onBlur={() => (pickedByPointer.current = false)}
              onChange={({ target }) => {
                setChosen(target.value);
                if (pickedByPointer.current) takeKeys();
              }}
            >
              {grounds.map(({ name, zones }) => (
                <option key={name} value={name}>
                  {name} ({zones.length > 0 ? counted(zones.length, "zone") : "no zones"})
                </option>
              ))}
            </select>
          </label>
          <button onClick={walker.restart}>
            <Both message={say("walk.restart")} />
          </button>
          <StopButton onExit={onExit} />
        </div>
        <div className="walk-view">
          {in3d ? (
            <div
              className="walk-eye"
              onPointerDown={(event) => {
                event.currentTarget.setPointerCapture(event.pointerId);
                dragged.current = [event.clientX, event.clientY];
              }}
              onPointerMove={drag}
              onLostPointerCapture={() => (dragged.current = undefined)}
            >
              <Suspense>
                <EyeView
                  {...ship}
                  eye={[...at, deck.z + EYE_HEIGHT_M]}
                  gaze={{ azimuthDeg: bearingDeg, elevationDeg: tiltDeg }}
                  onUnavailable={() => setIn3d(false)}
                />
              </Suspense>
            </div>
          ) : (
            <div className="walk-flat">
              <LevelKey levels={[level]} rules />
              {plan([640, 400])}
            </div>
          )}
          <p className="walk-help">
            <Sentences
              texts={notices.length > 0 ? notices : [say("walk.help"), ...(in3d ? [say("walk.look")] : [])]}
            />
          </p>
          <WalkPad walker={walker} />
        </div>
        <div className="walk-side">
          <Meter site={site} units={units} reading={reading} rule={rule} caveats={caveatsAt(deck, at)} />
          {in3d && plan([320, 170])}
        </div>
      </div>
    </section>
  );
}

/** Walks the decks at eye height with a virtual meter. It fills its positioned parent. */
export default function Walk(props: WalkProps) {
  const { site, assessment, plan, onExit } = props;
  const grounds = useMemo(() => groundsOf({ site, assessment, plan }), [site, assessment, plan]);
  if (grounds.length > 0) return <WalkOn {...props} grounds={grounds} />;
  return (
    <section className="walk walk-empty" aria-label="Walk the deck">
      <p>
        <Both message={say("walk.noDeck")} />
      </p>
      <StopButton onExit={onExit} />
    </section>
  );
}
