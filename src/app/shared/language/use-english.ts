import { useMemo } from "react";
import { inEnglish, type Passage } from "../../../language/passage.ts";
import { speakerOf } from "../../../language/speaker.ts";
import { useWording } from "./use-wording.ts";

/** Puts the crew's sentences into English for the page, with the open ship's corrections once they are loaded. */
export function useEnglish(): (words: Passage) => string {
  const { wording } = useWording();
  return useMemo(() => {
    const speaker = speakerOf(wording && { english: wording.english });
    return (words) => inEnglish(words, speaker);
  }, [wording]);
}
