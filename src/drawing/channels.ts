/** Red, green and blue, each from 0 to 255. */
export type Channels = [red: number, green: number, blue: number];

/** Reads a colour written as `#rrggbb`. */
export function channelsOf(colour: string): Channels {
  const value = Number.parseInt(colour.slice(1), 16);
  return [value >> 16, (value >> 8) & 255, value & 255];
}

/** A colour thinned with white, to a `strength` from 0 to 1. */
export const tintOf = (colour: string, strength: number): string =>
  `#${channelsOf(colour)
    .map((channel) =>
      Math.round(255 - strength * (255 - channel))
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
