import { select } from "d3-selection";
import { zoom, zoomIdentity, zoomTransform, type D3ZoomEvent, type ZoomTransform } from "d3-zoom";
import { MoveRight, Scan, ZoomIn, ZoomOut } from "lucide-react";
import {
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

interface Props {
  label: string;
  /** What to frame: at first, on request, and whenever `fitKey` changes. */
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
      }),
  );
  const frame = useMemo(
    () => ({
      metresPerPx: 1 / transform.k,
      toPixel: ([x, y]: readonly [number, number, ...number[]]): Vec2 => [x * transform.k, -y * transform.k],
      toShip({ clientX, clientY }: { clientX: number; clientY: number }): Vec2 {
        const { left, top } = svg.current!.getBoundingClientRect();
        const [x, y] = zoomTransform(svg.current!).invert([clientX - left, clientY - top]);
        return [x, -y];
      },
    }),
    [transform.k],
  );

  function show({ minX, minY, maxX, maxY }: Bounds) {
    const { width, height } = svg.current!.getBoundingClientRect();
    const scale = Math.max(0.02, 0.88 * Math.min(width / (maxX - minX + 4), height / (maxY - minY + 4)));
    const centred = zoomIdentity.translate(width / 2, height / 2).scale(scale);
    zoomer.transform(select(svg.current!), centred.translate(-(minX + maxX) / 2, (minY + maxY) / 2));
  }
  const fit = () => show(Number.isFinite(bounds.minX) ? bounds : { minX: 0, minY: -10, maxX: 100, maxY: 10 });
  useImperativeHandle(ref, () => show);
  const zoomBy = (factor: number) => zoomer.scaleBy(select(svg.current!), factor);
  const refit = useEffectEvent(fit);
  useEffect(() => void select(svg.current!).call(zoomer).on("dblclick.zoom", null), [zoomer]);
  useEffect(() => {
    if (shared && shared !== zoomTransform(svg.current!)) zoomer.transform(select(svg.current!), shared);
  }, [shared, zoomer]);
  useEffect(() => {
    // In a dialog the plan has no size until the dialog is shown.
    const observer = new ResizeObserver(([entry]) => {
      if (!entry?.contentRect.width) return;
      observer.disconnect();
      refit();
    });
    refit();
    if (!svg.current!.getBoundingClientRect().width) observer.observe(svg.current!.parentElement!);
    return () => observer.disconnect();
  }, [fitKey]);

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
        <IconButton icon={Scan} label="Fit the plan" onClick={fit} />
      </div>
    </div>
  );
}
