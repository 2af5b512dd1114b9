import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { MoveRight, Scan, ZoomIn, ZoomOut } from "lucide-react";
import {
  useCallback,
  useEffect,
  useEffectEvent,
  useImperativeHandle,
  useMemo,
  useRef,
  useState,
  type KeyboardEvent,
  type ReactNode,
  type Ref,
} from "react";
import type { Vec2 } from "../../../geometry/frame.ts";
import type { Bounds } from "../../../geometry/polygon.ts";
import { scaleBar } from "../../../widgets/legend-rows.ts";
import { useUnits } from "../state/view-store.ts";
import { IconButton } from "../ui/icon-button.tsx";
import { PlanContext } from "./plan-context.ts";
import "./plan.css";

const PAN_KEYS: Record<string, Vec2> = {
  ArrowLeft: [1, 0],
  ArrowRight: [-1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** A little less than one press of Zoom in. */
const ENLARGED = 1.5;

/** The views that came from fitting a plan, and not from the user's hand. */
const fitted = new WeakSet<ZoomTransform>();

function boundsShown(svg: SVGSVGElement): Bounds {
  const [minX, top] = zoomTransform(svg).invert([0, 0]);
  const [maxX, bottom] = zoomTransform(svg).invert([svg.clientWidth, svg.clientHeight]);
  return { minX, maxX, minY: -bottom, maxY: -top };
}

interface Props {
  label: string;
  /** What to frame: at first, on request, when `fitKey` changes, and when an unmoved plan is resized. */
  bounds: Bounds;
  fitKey?: unknown;
  /** A click, not a drag, on anything but a `Draggable`. */
  onPick?(point: Vec2, metresPerPx: number): void;
  /** Leaves out the scale bar, for content that is not in metres. */
  unscaled?: boolean;
  onHover?(point: Vec2 | undefined): void;
  /** Plans of one size that are given the same state pan and zoom together. */
  linked?: [ZoomTransform | undefined, (transform: ZoomTransform) => void];
  /** SVG in ship coordinates. */
  children: ReactNode;
  /** Takes a function that frames part of the plan. */
  ref?: Ref<(bounds: Bounds) => void>;
}

/** A plan that pans and zooms, bow to the right. It fills its positioned parent. */
export function PlanCanvas({
  label,
  bounds,
  fitKey,
  onPick,
  unscaled,
  onHover,
  linked,
  children,
  ref,
}: Props) {
  const [shared, share] = linked ?? [];
  const svg = useRef<SVGSVGElement>(null);
  const [transform, setTransform] = useState(zoomIdentity);
  const [inView, setInView] = useState<Bounds>();
  const [wholeScale, setWholeScale] = useState(Infinity);
  /** What the plan keeps in view as its size changes, until the user moves it. */
  const framed = useRef<Bounds | "whole">("whole");
  const [zoomer] = useState(() =>
    zoom<SVGSVGElement, unknown>()
      .scaleExtent([0.02, 2000])
      .clickDistance(5)
      .filter(
        (event: MouseEvent) =>
          event.type === "wheel" || (!event.button && !(event.target as Element).closest(".draggable")),
      )
      .on("zoom", (event: D3ZoomEvent<SVGSVGElement, unknown>) => {
        setTransform(event.transform);
        share?.(event.transform);
      })
      .on("end", function () {
        setInView(boundsShown(this));
      }),
  );
  const toPixel = useCallback(
    ([x, y]: readonly [number, number, ...number[]]): Vec2 => [x * transform.k, -y * transform.k],
    [transform.k],
  );
  const frame = useMemo(
    () => ({
      metresPerPx: 1 / transform.k,
      enlarged: transform.k > ENLARGED * wholeScale,
      inView,
      toPixel,
      toShip({ clientX, clientY }: { clientX: number; clientY: number }): Vec2 {
        const { left, top } = svg.current!.getBoundingClientRect();
        const [x, y] = zoomTransform(svg.current!).invert([clientX - left, clientY - top]);
        return [x, -y];
      },
    }),
    [transform.k, wholeScale, inView, toPixel],
  );

  function show(subject: Bounds | "whole") {
    framed.current = subject;
    const { width, height } = svg.current!.getBoundingClientRect();
    const scaleFor = ({ minX, minY, maxX, maxY }: Bounds) =>
      Math.max(0.02, 0.88 * Math.min(width / (maxX - minX + 4), height / (maxY - minY + 4)));
    const whole = Number.isFinite(bounds.minX) ? bounds : { minX: 0, minY: -10, maxX: 100, maxY: 10 };
    const part = subject === "whole" ? whole : subject;
    const centred = zoomIdentity.translate(width / 2, height / 2).scale(scaleFor(part));
    setWholeScale(scaleFor(whole));
    const fit = centred.translate(-(part.minX + part.maxX) / 2, (part.minY + part.maxY) / 2);
    fitted.add(fit);
    zoomer.transform(select(svg.current!), fit);
  }
  useImperativeHandle(ref, () => show);
  const zoomBy = (factor: number) => zoomer.scaleBy(select(svg.current!), factor);
  const refit = useEffectEvent(() => show("whole"));
  /** A plan that the user has moved keeps its scale and its middle. */
  const resized = useEffectEvent(() => {
    if (fitted.has(zoomTransform(svg.current!))) show(framed.current);
    else if (inView)
      zoomer.translateTo(
        select(svg.current!),
        (inView.minX + inView.maxX) / 2,
        -(inView.minY + inView.maxY) / 2,
      );
  });
  useEffect(() => void select(svg.current!).call(zoomer).on("dblclick.zoom", null), [zoomer]);
  useEffect(() => {
    if (shared && shared !== zoomTransform(svg.current!)) zoomer.transform(select(svg.current!), shared);
  }, [shared, zoomer]);
  useEffect(() => refit(), [fitKey]);
  useEffect(() => {
    const observer = new ResizeObserver(([entry]) => entry?.contentRect.width && svg.current && resized());
    observer.observe(svg.current!.parentElement!);
    return () => observer.disconnect();
  }, []);

  function onKeyDown(event: KeyboardEvent) {
    const step = PAN_KEYS[event.key];
    if (!step || event.target !== svg.current) return;
    event.preventDefault();
    zoomer.translateBy(select(svg.current), (60 * step[0]) / transform.k, (60 * step[1]) / transform.k);
  }

  const bar = scaleBar(1 / transform.k, useUnits());
  return (
    <div className="plan">
      {/* oxlint-disable jsx-a11y/no-noninteractive-element-interactions, jsx-a11y/no-noninteractive-tabindex -- an application takes its own keys */}
      <svg
        ref={svg}
        role="application"
        aria-label={`${label}. Arrow keys pan.`}
        tabIndex={0}
        onClick={(event) =>
          (event.target as Element).closest(".draggable") ?? onPick?.(frame.toShip(event), frame.metresPerPx)
        }
        onPointerMove={(event) => onHover?.(frame.toShip(event))}
        onPointerLeave={() => onHover?.(undefined)}
        onKeyDown={onKeyDown}
      >
        <g transform={`${transform.toString()} scale(1 -1)`}>
          <PlanContext value={frame}>{children}</PlanContext>
        </g>
      </svg>
      <div className="plan-scale" hidden={unscaled}>
        <span style={{ width: bar.widthPx }}>{bar.text}</span> Bow <MoveRight size={14} />
      </div>
      <div className="plan-zoom">
        <IconButton icon={ZoomIn} label="Zoom in" onClick={() => zoomBy(1.6)} />
        <IconButton icon={ZoomOut} label="Zoom out" onClick={() => zoomBy(1 / 1.6)} />
        <IconButton icon={Scan} label="Fit the plan" onClick={() => show("whole")} />
      </div>
    </div>
  );
}
