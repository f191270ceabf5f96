import { readdirSync, readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const files = ["app", "components", "lib"].flatMap((folder) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((file) => file.endsWith(".test.ts"))
    .map((file) => `${folder}/${file}`),
);

/** Loading the modules again for each file takes as long as the tests do, so only files that mock or stub get their own. */
const isolated = files.filter((file) => /\bvi\./.test(readFileSync(file, "utf8")));

const resolve = { alias: { "@": fileURLToPath(new URL(".", import.meta.url)) } };

export default defineConfig({
  resolve,
  test: {
    maxWorkers: Math.min(4, availableParallelism()),
    globalSetup: ["lib/store/testing/global-setup.ts"],
    projects: [true, false].map((isolate) => ({
      resolve,
      test: {
        name: isolate ? "isolated" : "shared",
        include: files.filter((file) => isolated.includes(file) === isolate),
        isolate,
        testTimeout: 120_000,
        hookTimeout: 120_000,
      },
    })),
  },
});
