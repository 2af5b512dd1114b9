import { defineConfig } from "@playwright/test";
import { launchOptions } from "./chromium.js";

const port = Number(process.env.TEST_PORT ?? 4280);

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../../test-results",
  reporter: "list",
  workers: 2,
  timeout: 120_000,
  expect: { timeout: 30_000 },
  use: {
    baseURL: `http://127.0.0.1:${port}/`,
    viewport: { width: 1280, height: 720 },
    // The layout is the same, and software rendering has a quarter of the pixels to fill.
    deviceScaleFactor: 0.5,
    reducedMotion: "reduce",
    serviceWorkers: "block",
    actionTimeout: 30_000,
    launchOptions: await launchOptions(),
  },
  webServer: { command: `npx vite preview --host 127.0.0.1 --port ${port} --strictPort`, cwd: "../..", port },
});
