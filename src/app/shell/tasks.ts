import {
  Anchor,
  ClipboardCheck,
  HardHat,
  Layers,
  Presentation,
  SatelliteDish,
  ShieldAlert,
  Ship,
  Signpost,
  Wrench,
  type LucideIcon,
} from "lucide-react";
import { createElement, lazy, type ComponentType } from "react";
import { AntennasPanel } from "../tasks/antennas/antennas-panel.tsx";

interface Task {
  id: string;
  label: string;
  icon: LucideIcon;
  Panel: ComponentType;
}

const ShipPanel = lazy(() => import("../tasks/ship/ship-panel.tsx"));
const DrawingDialog = lazy(() => import("../tasks/decks/drawing-dialog.tsx"));

/** The work in the order it is done. */
export const TASKS: Task[] = [
  { id: "ship", label: "Ship", icon: Ship, Panel: () => createElement(ShipPanel, { DrawingDialog }) },
  { id: "decks", label: "Decks", icon: Layers, Panel: lazy(() => import("../tasks/decks/decks-panel.tsx")) },
  { id: "antennas", label: "Antennas", icon: SatelliteDish, Panel: AntennasPanel },
  {
    id: "check",
    label: "Check",
    icon: ShieldAlert,
    Panel: lazy(() => import("../tasks/check/check-panel.tsx")),
  },
  { id: "fix", label: "Fix", icon: Wrench, Panel: lazy(() => import("../tasks/fix/fix-panel.tsx")) },
  {
    id: "signs",
    label: "Signs",
    icon: Signpost,
    Panel: lazy(() => import("../tasks/signs/signs-panel.tsx")),
  },
  {
    id: "record",
    label: "Record",
    icon: ClipboardCheck,
    Panel: lazy(() => import("../tasks/record/record-panel.tsx")),
  },
  {
    id: "brief",
    label: "Brief",
    icon: Presentation,
    Panel: lazy(() => import("../tasks/brief/brief-panel.tsx")),
  },
  { id: "aloft", label: "Aloft", icon: HardHat, Panel: lazy(() => import("../tasks/aloft/aloft-panel.tsx")) },
  { id: "fleet", label: "Fleet", icon: Anchor, Panel: lazy(() => import("../tasks/fleet/fleet-panel.tsx")) },
];
