import { StrictMode } from "react";
import { createRoot } from "react-dom/client";
import "./theme.css";
import "./shared/ui/ui.css";
import { watchForScripts } from "./shared/fonts/watch-scripts.ts";
import { startAutosave } from "./shared/library/autosave.ts";
import { resume } from "./shared/library/open-vessel.ts";
import { App } from "./shell/app.tsx";
import { acceptDroppedFiles } from "./shell/dropped-files.ts";
import { keepForOffline } from "./shared/library/offline.ts";
import { followSite } from "./shared/state/results.ts";

startAutosave();
await resume();
followSite();
keepForOffline();
watchForScripts();
acceptDroppedFiles();

createRoot(document.getElementById("root")!).render(
  <StrictMode>
    <App />
  </StrictMode>,
);
