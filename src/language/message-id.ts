import sentences from "./catalogues/en.json";

/** A copy, so that the published types list the ids and do not import the JSON file. Import only the type. */
export const ENGLISH_COPY = { ...sentences };

export type MessageId = keyof typeof ENGLISH_COPY;
