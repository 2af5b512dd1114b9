export const CONTROLLER_IDS = ["seatel-mxp", "seatel-4009", "kvh-h90", "sailor"] as const;
export type ControllerId = (typeof CONTROLLER_IDS)[number];

interface ControllerModel {
  name: string;
  maxZones: number;
  minZoneWidthDeg: number;
  /** Angles are typed as whole tenths of a degree. */
  tenths?: boolean;
  /** Given where a zone has a lower edge as well as an upper. */
  minZoneHeightDeg?: number;
  cautions: string[];
}

export const UNKNOWN_CONTROLLER: ControllerModel = {
  name: "Controller not named",
  maxZones: 4,
  minZoneWidthDeg: 1,
  cautions: [
    "Each zone must stop the transmitter: a blockage zone may only mark lost signal. Check the manual for units, and for any wiring or switch that muting needs.",
  ],
};

/** From the makers' manuals; see docs/equipment.md. */
export const CONTROLLERS: Record<ControllerId, ControllerModel> = {
  "seatel-mxp": { name: "Sea Tel MXP (9711, 5012)", maxZones: 4, minZoneWidthDeg: 1, cautions: [] },
  "seatel-4009": {
    name: "Sea Tel 4009",
    maxZones: 3,
    minZoneWidthDeg: 1,
    tenths: true,
    cautions: [
      "It mutes only if its SW2 contact is wired to the modem. Check the wiring.",
      "Angles are in tenths of a degree: 342° is 3420.",
    ],
  },
  "kvh-h90": {
    name: "KVH TracNet H90",
    maxZones: 2,
    minZoneWidthDeg: 5,
    minZoneHeightDeg: 5,
    cautions: [
      'Select "Enforce Zones", or the zones do nothing.',
      "Type the lower elevation as given. A range that starts at 0° may leave the beam live below the deck plane.",
    ],
  },
  sailor: {
    ...UNKNOWN_CONTROLLER,
    name: "SAILOR",
    cautions: [
      "A blockage zone might not stop the transmitter. Set each zone to stop the transmitter.",
      "The minimum elevation is often found set to 0°. Read it from the terminal.",
      "How many zones it takes, and in what form, is not known here. Check its manual.",
    ],
  },
};

export const controllerModelOf = ({ controller }: { controller?: ControllerId }): ControllerModel =>
  controller ? CONTROLLERS[controller] : UNKNOWN_CONTROLLER;
