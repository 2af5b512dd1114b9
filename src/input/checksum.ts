import { sha256 } from "@noble/hashes/sha2";
import { bytesToHex } from "@noble/hashes/utils";

/** In hexadecimal. Not by `crypto.subtle`, which a page served by plain http on a ship's network does not have. */
export const sha256Of = (text: string): string => bytesToHex(sha256(new TextEncoder().encode(text)));
