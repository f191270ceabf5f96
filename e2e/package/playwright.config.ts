import { defineConfig } from "@playwright/test";
import walks from "../../playwright.config";

// `npm test -- package` runs beside the other browser tests, so it has a folder of its own for its results.
export default defineConfig({ ...walks, testDir: ".", testMatch: "tarball.ts", outputDir: "../../dist/package-test-results" });
