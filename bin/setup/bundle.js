import { existsSync, readdirSync, rmSync, statSync } from "node:fs";
import path from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { root } from "./environment.js";
import { readIfThere, writeAtomically } from "./files.js";
import { SetupFailure } from "./run-quietly.js";

/** Old chunks stay for a while, as a running process may yet import them. */
const KEEP_MS = 24 * 3600_000;

function stampOf(file) {
  const stats = statSync(path.resolve(root, file), { throwIfNoEntry: false });
  return stats ? `${stats.size}@${stats.mtimeMs}` : "missing";
}

function isFresh({ inputs, outputs }) {
  return (
    Object.entries(inputs).every(([file, stamp]) => stampOf(file) === stamp) &&
    outputs.every((file) => existsSync(path.join(root, file)))
  );
}

function removeOld(folder) {
  for (const file of readdirSync(folder).map((name) => path.join(folder, name))) {
    if (Date.now() - statSync(file, { throwIfNoEntry: false })?.mtimeMs > KEEP_MS) rmSync(file, { force: true });
  }
}

/** zod is a hundred files that every command needs. Loading them one by one would take longer than most commands do. */
const inlined = {
  name: "inlined",
  setup: (build) => build.onResolve({ filter: /^zod$/ }, () => ({ path: fileURLToPath(import.meta.resolve("zod")) })),
};

export const bundleOptions = (entry, folder) => ({
  absWorkingDir: root,
  entryPoints: [entry],
  outdir: folder,
  bundle: true,
  // Keeps the packages behind a dynamic import out of every command's start.
  splitting: true,
  packages: "external",
  plugins: [inlined],
  alias: { "@": root },
  platform: "node",
  format: "esm",
  target: "node20",
  metafile: true,
  logLevel: "silent",
});

/** Outputs are named by their content, so builds at the same time cannot mix their files. */
async function build(entry, folder) {
  const esbuild = await import("esbuild");
  const started = Date.now();
  const { metafile, outputFiles } = await esbuild
    .build({ ...bundleOptions(entry, folder), entryNames: "[name]-[hash]", write: false })
    .catch((error) => {
      throw new SetupFailure(error.message);
    });
  for (const file of outputFiles) writeAtomically(file.path, file.contents);

  const outputs = Object.keys(metafile.outputs);
  const source = path.relative(root, path.resolve(root, entry)).replaceAll(path.sep, "/");
  const editedMeanwhile = (file) => {
    const time = statSync(path.resolve(root, file), { throwIfNoEntry: false })?.mtimeMs;
    return time >= started && time <= Date.now();
  };
  const inputs = [...Object.keys(metafile.inputs), "tsconfig.json", "bin/setup/bundle.js"];
  return {
    main: outputs.find((file) => metafile.outputs[file].entryPoint === source),
    outputs,
    inputs: Object.fromEntries(inputs.map((file) => [file, editedMeanwhile(file) ? "unknown" : stampOf(file)])),
  };
}

/** Imports a TypeScript module through dist/NAME, bundling it first if any of its sources changed. */
export async function importBundled(name, entry) {
  const folder = path.join(root, "dist", name);
  const manifestFile = path.join(folder, "manifest.json");
  let manifest = JSON.parse(readIfThere(manifestFile) || "null");
  if (!manifest || !isFresh(manifest)) {
    manifest = await build(entry, folder);
    writeAtomically(manifestFile, JSON.stringify(manifest));
    removeOld(folder);
  }
  return import(pathToFileURL(path.join(root, manifest.main)).href);
}
