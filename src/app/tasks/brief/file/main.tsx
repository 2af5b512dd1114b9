import { createRoot } from "react-dom/client";
import "../../../theme.css";
import "../../../shared/ui/ui.css";
import type { Show } from "../../../../export/briefing.ts";
import { speakerOf } from "../../../../language/speaker.ts";
import { SpeakerContext } from "../../../../widgets/both.tsx";
import { setView } from "../../../shared/state/view-store.ts";
import { Cover } from "./cover.tsx";

const show = JSON.parse(document.getElementById("show")!.textContent) as Show;
document.title = `RF safety briefing: ${show.site.name}`;
// The plan's scale bar takes its units from the view.
setView({ units: show.units });

createRoot(document.getElementById("root")!).render(
  <SpeakerContext value={speakerOf(show.wording)}>
    <Cover show={show} />
  </SpeakerContext>,
);
