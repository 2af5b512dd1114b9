// Node's module hooks, so that it can import the sources as the bundler does: TypeScript, and JSON with named exports.
import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformWithOxc } from "vite";

const moduleOf = (source) => ({ format: "module", source, shortCircuit: true });

export async function load(url, context, next) {
  if (!url.startsWith("file:") || url.includes("/node_modules/")) return next(url, context);
  const path = fileURLToPath(url);
  if (/\.tsx?$/.test(path)) {
    const { code, map } = await transformWithOxc(readFileSync(path, "utf8"), path);
    const encoded = Buffer.from(JSON.stringify(map)).toString("base64");
    return moduleOf(`${code}\n//# sourceMappingURL=data:application/json;base64,${encoded}`);
  }
  if (path.endsWith(".json") && !context.importAttributes.type)
    return moduleOf(
      `const data = ${readFileSync(path, "utf8")}; export default data; export const { version } = data;`,
    );
  return next(url, context);
}
