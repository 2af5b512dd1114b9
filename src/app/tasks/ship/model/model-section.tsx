import { Trash2 } from "lucide-react";
import { meshOf } from "../../../../site/model.ts";
import { edit, useSite } from "../../../shared/state/site-store.ts";
import { Section } from "../../../shared/ui/section.tsx";
import "./model.css";

export default function ModelSection() {
  const { model } = useSite();
  if (!model) return null;
  return (
    <Section title="3D model">
      <p className="hint model-file">
        {model.name}, {(meshOf(model).indices.length / 3).toLocaleString("en-GB")} triangles, is saved with
        this ship. If you remove it, the decks stay, but its other surfaces and its rooms are no longer
        checked.
      </p>
      <button onClick={() => edit((site) => ({ ...site, model: undefined }))}>
        <Trash2 /> Remove the model
      </button>
    </Section>
  );
}
