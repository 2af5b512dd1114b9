import { InputError } from "../../input/input-error.ts";

/** Objects stored in the file. The reader keeps them all in memory. */
export const MAX_STORED_OBJECTS = 200_000;
/** Objects on one page, with each use of a block counted in full. */
export const MAX_DRAWN_OBJECTS = 2_000_000;
export const MAX_POINTS = 10_000_000;
export const MAX_BLOCK_DEPTH = 32;
/** Rows times columns of one block array. */
export const MAX_ARRAY_COPIES = 100_000;

const ASK_FOR_PDF = "Ask for a PDF of the drawing, or print it to PDF from a CAD program.";

export const refusal = (fault: string): InputError => new InputError(`${fault} ${ASK_FOR_PDF}`);

export const formatCount = (count: number): string => count.toLocaleString("en");
