// Build steps that keep the first load small. test/bench/page.bench.js measures it.
import { readdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import * as three from "three";
import type { Plugin, Rolldown } from "vite";

const sourceText = (): string =>
  readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((path) => /\.tsx?$/.test(path))
    .map((path) => readFileSync(join("src", path), "utf8"))
    .join("\n");

/** The classes of three that the source names as JSX tags, as `<meshBasicMaterial>` names MeshBasicMaterial. */
function classesUsedAsTags(): string[] {
  const names = readdirSync("src", { recursive: true, encoding: "utf8" })
    .filter((path) => path.endsWith(".tsx"))
    .flatMap((path) => [...readFileSync(join("src", path), "utf8").matchAll(/<(?:three)?([a-zA-Z])(\w*)/g)])
    .map(([, first, rest]) => first!.toUpperCase() + rest!)
    // drei's <Capsule> renders a <capsuleGeometry>.
    .flatMap((name) => [name, `${name}Geometry`]);
  return [...new Set(names)].filter((name) => name in three);
}

/** React Three Fiber registers every class of three as a tag, so that none can be left out. This registers ours. */
export const onlyUsedThree = (): Plugin => ({
  name: "only-used-three",
  apply: "build",
  transform: {
    filter: { id: /react-three-fiber\.esm\.js$/ },
    handler(code) {
      const all = "extend(THREE)";
      if (!code.includes(all)) this.error(`React Three Fiber no longer calls ${all}.`);
      const used = classesUsedAsTags().map((name) => `${name}: THREE.${name}`);
      return code.replace(all, `extend({ ${used.join(", ")} })`);
    },
  },
});

/** Shader code for materials, textures and animation that the scene does not use. */
const UNUSED_SHADERS =
  /^(lights_(physical|phong|toon)|transmission|iridescence|clearcoat|envmap|cube_uv|gradientmap|skin|morph|batching|bumpmap|normalmap|normal_fragment_maps|displacementmap|aomap|lightmap|lightprobes|roughnessmap|metalnessmap|emissivemap|alphahash|alphamap|fog|logdepthbuf|clipping_planes|map_particle|dithering)/;
const UNUSED_PROGRAMS =
  /^(background|backgroundCube|cube|distance|equirect|linedashed|mesh(matcap|normal|phong|physical|toon)|points)_(vert|frag)$/;
const NEEDS_THOSE =
  /mesh(standard|physical|phong|toon|matcap|normal)material|(points|linedashed)material|clippingPlanes|<fog/i;

/** three keeps the text of every shader in one table, which no bundler can thin. This empties the unused entries. */
export const onlyUsedShaders = (): Plugin => ({
  name: "only-used-shaders",
  apply: "build",
  transform: {
    filter: { id: /three\.module\.js$/ },
    handler(code) {
      const needed = NEEDS_THOSE.exec(sourceText());
      if (needed) this.error(`The source uses ${needed[0]}, so its shaders must be kept.`);
      const table = /const ShaderChunk = \{[^}]+\}/;
      if (!table.test(code)) this.error("three no longer has its table of shaders.");
      return code.replace(table, (entries) =>
        entries.replaceAll(/(\w+): [\w$]+/g, (entry, name: string) =>
          UNUSED_SHADERS.test(name) || UNUSED_PROGRAMS.test(name) ? `${name}: ""` : entry,
        ),
      );
    },
  },
});

/** Vite gives each worker its own copy of all that it imports. The first worker shares the page's files instead. */
export const sharedFirstWorker = (): Plugin => ({
  name: "shared-first-worker",
  apply: "build",
  enforce: "pre",
  transform: {
    filter: { code: /assess-worker\.ts/ },
    handler(code, id) {
      return code.replace(/new URL\("([./]+assess-worker\.ts)", import\.meta\.url\)/, (_, path: string) => {
        const file = this.emitFile({ type: "chunk", id: join(dirname(id), path) });
        return `import.meta.ROLLUP_FILE_URL_${file}`;
      });
    },
  },
});

/**
 * What loads first goes in two files, which compress better than eighty. Each takes all that its modules import.
 * `core` must hold whatever assess-worker.ts imports, since a worker cannot run `page`.
 */
export const FIRST_FILES: Rolldown.CodeSplittingGroup[] = [
  {
    name: "core",
    test: /src.review.review\.ts|src.exposure.hea(t-map|d-clearance)|keep-unchanged|worker.channel\.ts/,
  },
  { name: "page", tags: ["$initial"], test: (id) => !/-worker\.ts|main\.tsx|\.html/.test(id) },
];
