import { defineConfig } from "@playwright/test";
import walks from "../../playwright.config";

export default defineConfig({
  ...walks,
  testDir: ".",
  testMatch: "every-route.ts",
  timeout: 300_000,
  outputDir: "../../test-results",
});
