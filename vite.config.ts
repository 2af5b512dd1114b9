import { execFile } from "node:child_process";
import { promisify } from "node:util";
import react from "@vitejs/plugin-react";
import { VitePWA } from "vite-plugin-pwa";
import { defineConfig, type Plugin } from "vitest/config";
import { FIRST_FILES, onlyUsedShaders, onlyUsedThree, sharedFirstWorker } from "./.scripts/lean-page.ts";
import { scriptFonts } from "./.scripts/script-fonts.ts";
import { TEMPLATE_FILE } from "./src/export/briefing-template.ts";
import { FONT_CACHE } from "./src/fonts/script-fonts.ts";

/** In a process of its own, so that it is a production build even under the development server. */
async function buildTemplate(): Promise<string> {
  const { stdout } = await promisify(execFile)(process.execPath, [".scripts/briefing-template.js"], {
    env: { ...process.env, NODE_ENV: "production" },
    maxBuffer: 50e6,
  });
  return stdout;
}

/** Puts the briefing's player beside the page, as one file that is fetched only for an export. */
const briefingTemplate = (): Plugin => ({
  name: "briefing-template",
  async generateBundle() {
    this.emitFile({ type: "asset", fileName: TEMPLATE_FILE, source: await buildTemplate() });
  },
  configureServer({ middlewares }) {
    middlewares.use(`/${TEMPLATE_FILE}`, (_request, response, fail) => {
      buildTemplate().then((html) => response.end(html), fail);
    });
  },
});

/**
 * Stores the whole page, importers and exporters too, but a script font only once it is used.
 * src/app/shared/library/offline.ts decides when to update.
 */
const offline = () =>
  VitePWA({
    injectRegister: false,
    manifest: false,
    workbox: {
      globPatterns: ["**/*"],
      globIgnores: ["fonts/*.{woff,ttf,txt}"],
      maximumFileSizeToCacheInBytes: 10e6,
      clientsClaim: true,
      navigateFallback: null,
      runtimeCaching: [
        {
          urlPattern: /\/fonts\/[^/]+\.(woff|ttf)$/,
          handler: "CacheFirst",
          options: { cacheName: FONT_CACHE, matchOptions: { ignoreVary: true } },
        },
        {
          urlPattern: /served-site\.json\?/,
          handler: "NetworkOnly",
          options: { precacheFallback: { fallbackURL: "served-site.json" } },
        },
      ],
    },
  });

const MOCKING = ["test/app/autosave.test.js", "test/app/checklist.test.js", "test/fixes/final-check.test.js"];

/**
 * Node imports the tests and sources itself. Vitest's own module runner reads every imported name through a getter,
 * which makes the hot loops much slower. Coverage needs that runner.
 */
const NATIVE = process.argv.includes("--coverage")
  ? {}
  : {
      experimental: { viteModuleRunner: false, nodeLoader: false },
      execArgv: [
        "--enable-source-maps",
        "--import",
        new URL("test/support/register-hooks.js", import.meta.url).href,
      ],
    };

/** `vite build` makes the page; `vite build --ssr` makes the command and the library. */
export default defineConfig(({ isSsrBuild }) => ({
  base: "./",
  plugins: isSsrBuild
    ? []
    : [
        react(),
        onlyUsedThree(),
        onlyUsedShaders(),
        sharedFirstWorker(),
        briefingTemplate(),
        scriptFonts(),
        offline(),
      ],
  // The glTF reader and the Draco decoder name these two but use them only in Node.
  worker: { format: "es", rolldownOptions: { external: ["node:fs", "node:path"] } },
  // Found ahead of time, or the development server reloads the page when a worker first needs them.
  optimizeDeps: { entries: ["index.html", "src/app/**/*-worker.ts"] },
  // Loaded as their own many files, they add a tenth of a second to every command.
  ssr: { noExternal: isSsrBuild ? ["zod", "clipper2-ts"] : [] },
  build: isSsrBuild
    ? {
        outDir: "dist/node",
        target: "node20",
        copyPublicDir: false,
        license: { fileName: "licenses.md" },
        rolldownOptions: {
          input: {
            index: "src/index.ts",
            radhaz: "src/cli/main.ts",
            "fleet-worker": "src/cli/fleet-worker.ts",
          },
        },
      }
    : {
        outDir: "dist/page",
        chunkSizeWarningLimit: 1500,
        rolldownOptions: { output: { codeSplitting: { groups: FIRST_FILES } } },
      },
  test: {
    // In CI these tests give way to the browser tests.
    testTimeout: 300_000,
    hookTimeout: 300_000,
    maxWorkers: "100%",
    // Loading the source afresh for each file takes a fifth of the run, so only files that mock modules do.
    projects: [
      {
        extends: true,
        test: { name: "shared", include: ["test/**/*.test.js"], exclude: MOCKING, isolate: false, ...NATIVE },
      },
      { extends: true, test: { name: "mocking", include: MOCKING } },
    ],
  },
}));
