import { createContext, use } from "react";
import type { Message } from "../language/message.ts";
import { speakerOf, type Said, type Speaker } from "../language/speaker.ts";
import "./both.css";

/** The words of the ship that is shown. Without a provider they are the product's own English. */
export const SpeakerContext = createContext<Speaker>(speakerOf());

export const useSpeaker = (): Speaker => use(SpeakerContext);

/** A text in English, with the crew's language under it. */
export function BothSaid({ english, local }: Said) {
  const { tag } = useSpeaker();
  return (
    <>
      {english}
      {local && (
        <span className="local" lang={tag}>
          {local}
        </span>
      )}
    </>
  );
}

export const Both = ({ message }: { message: Message | string }) => (
  <BothSaid {...useSpeaker().both(message)} />
);
