import { availableParallelism } from "node:os";
import { defineConfig } from "@playwright/test";
import { browserLaunchOptions } from "./e2e/support/browser";

// A trace doubles the time, so ask for one with `--trace on`. There is no web server here: each spec starts an Ambit of its own.
export default defineConfig({
  testDir: "e2e",
  testMatch: "**/*.spec.ts",
  workers: Math.min(2, availableParallelism()),
  forbidOnly: Boolean(process.env.CI),
  timeout: 120_000,
  expect: { timeout: 15_000 },
  reporter: "list",
  use: {
    launchOptions: browserLaunchOptions(),
    viewport: { width: 1360, height: 860 },
    contextOptions: { reducedMotion: "reduce" },
    locale: "en-US",
    timezoneId: "UTC",
    screenshot: "only-on-failure",
  },
});
