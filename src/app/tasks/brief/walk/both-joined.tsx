import type { Message } from "../../../../language/message.ts";
import { BothSaid, useSpeaker } from "../../../../widgets/both.tsx";

/** Whole sentences as one paragraph in each language. */
export function BothJoined({ messages }: { messages: Message[] }) {
  const speaker = useSpeaker();
  const said = messages.map((message) => speaker.both(message));
  return (
    <BothSaid
      english={said.map(({ english }) => english).join(" ")}
      local={said.flatMap(({ local }) => local ?? []).join(" ")}
    />
  );
}
