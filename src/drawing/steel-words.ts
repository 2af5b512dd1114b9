import type { Assessment } from "../exposure/assessment.ts";
import type { Share } from "../exposure/probe.ts";

/** How a share gets to a point, where steel has a part in it: "behind Deckhouse" or "off Funnel". */
export const describePath = ({ behind, off }: Pick<Share, "behind" | "off"> = {}): string | undefined =>
  off !== undefined ? `off ${off}` : behind !== undefined ? `behind ${behind}` : undefined;

/** Whether the decks have free-space areas to give beside their own. */
export const steelCounts = ({ decks }: Assessment): boolean =>
  decks.some(({ freeSpaceAreaOverGeneralM2 }) => freeSpaceAreaOverGeneralM2 !== undefined);

export const FREE_SPACE_NOTE =
  "The free-space area is the area over the public limit with no shielding and no reflection, as a licence filing gives it.";
