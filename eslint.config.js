import { defineConfig, globalIgnores } from "eslint/config";
import nextVitals from "eslint-config-next/core-web-vitals";
import nextTypeScript from "eslint-config-next/typescript";

const tests = ["**/*.test.ts", "**/testing/**", "e2e/**"];

const forbidImports = (files, ...patterns) => ({
  files,
  ignores: tests,
  rules: { "no-restricted-imports": ["error", { patterns }] },
});

export default defineConfig([
  globalIgnores([
    ".next",
    "dist",
    "data",
    "data-demo",
    "lib/store/generated",
    "bench/peers/node_modules",
    "test-results",
    "playwright-report",
    "next-env.d.ts",
  ]),
  // React's rules are slow, and elsewhere they take `useCase` for a hook.
  ...nextVitals.map((config) => (config.rules ? { ...config, files: ["{app,components}/**/*.{ts,tsx}"] } : config)),
  ...nextTypeScript,
  { rules: { "@typescript-eslint/no-unused-vars": ["error", { ignoreRestSiblings: true }] } },
  { files: ["**/*.{ts,tsx}"], ignores: tests, rules: { "@typescript-eslint/explicit-module-boundary-types": "error" } },
  // Imports point one way: app → use cases → store → engine.
  forbidImports(["app/**", "components/**"], {
    group: ["@prisma/*", "pg", "@/lib/store/*"],
    message: "Only lib/ touches the database. Call a use case.",
  }),
  forbidImports(["lib/**"], { group: ["@/app/*", "@/components/*"], message: "lib/ does not depend on the console." }),
  forbidImports(["lib/store/**"], {
    regex: "^@/(?!lib/(store|engine|model|refusal|limits|file-lock|logging)\\b)",
    message: "The store depends on the engine and the model only.",
  }),
  forbidImports(["lib/engine/**"], {
    regex: "^(?!\\.|@/lib/engine/)",
    message: "The engine is pure: no database, clock, framework or environment.",
  }),
]);
