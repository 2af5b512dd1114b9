import { defineConfig } from "@playwright/test";
import { launchOptions } from "./chromium.js";

const launch = await launchOptions();
// A test's pages and workers end too soon to repay the highest level of compiling, or a store of compiled code.
const SHORT_LIVED = ["--js-flags=--no-turbofan", "--v8-cache-options=none"];

export default defineConfig({
  testMatch: "*.spec.js",
  outputDir: "../../test-results",
  reporter: "list",
  workers: 2,
  // In CI these tests share the cores with the unit tests.
  timeout: 240_000,
  expect: { timeout: 60_000 },
  use: {
    viewport: { width: 1280, height: 720 },
    // The layout is the same, and software rendering has a quarter of the pixels to fill.
    deviceScaleFactor: 0.5,
    reducedMotion: "reduce",
    serviceWorkers: "block",
    actionTimeout: 60_000,
    launchOptions: { ...launch, args: [...launch.args, ...SHORT_LIVED] },
  },
});
