// Builds the briefing's player as one HTML file with no ship in it, and prints it.
import react from "@vitejs/plugin-react";
import { build } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";

const { output } = await build({
  configFile: false,
  root: "src/app/tasks/brief/file",
  logLevel: "error",
  plugins: [react(), viteSingleFile()],
  build: { write: false, modulePreload: false, reportCompressedSize: false },
});
if (output.length !== 1)
  throw new Error(`The briefing must be one file, not ${output.map(({ fileName }) => fileName).join(", ")}.`);
process.stdout.write(output[0].source);
