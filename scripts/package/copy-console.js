import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import path from "node:path";
import { root } from "../../bin/setup/environment.js";
import { PACKAGED } from "../../bin/setup/packaged.js";

const BUILD = path.join(root, ".next");
const TARGET = path.join(root, PACKAGED.console);
const NEEDED = /^(server\/|static\/|BUILD_ID$|[^/]+\.json$)/;
const ONLY_FOR_TOOLS = /\.(map|nft\.json)$/;

/** Next.js would compile a configuration in TypeScript at each start, and cache pages in the build's folder. */
const CONFIGURATION = `import built from "./built.config.js";

const root = import.meta.dirname;

export default { ...built, outputFileTracingRoot: root, experimental: { ...built.experimental, isrFlushToDisk: false } };
`;

function findFiles(folder) {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? findFiles(path.join(folder, entry.name)) : path.join(folder, entry.name),
  );
}

/** Turbopack imports "pg" as "pg-587764f78a6c7a9c", through a symbolic link. A package cannot hold links. */
function findAliases() {
  const folder = path.join(BUILD, "node_modules");
  const aliases = existsSync(folder) ? findFiles(folder).map((link) => path.relative(folder, link)) : [];
  return new Map(aliases.map((alias) => [alias, alias.replace(/-[0-9a-f]{16}$/, "")]));
}

async function writeConfiguration() {
  const { transform } = await import("esbuild");
  const { code } = await transform(readFileSync(path.join(root, "next.config.ts"), "utf8"), { loader: "ts" });
  writeFileSync(path.join(TARGET, "built.config.js"), code);
  writeFileSync(path.join(TARGET, "next.config.js"), CONFIGURATION);
}

/** Copies the build so that it runs from any folder. Returns the packages that it imports. */
export async function copyConsole() {
  const aliases = findAliases();
  for (const name of findFiles(BUILD).map((file) => path.relative(BUILD, file))) {
    if (!NEEDED.test(name) || ONLY_FOR_TOOLS.test(name)) continue;
    let content = readFileSync(path.join(BUILD, name));
    if (name === "required-server-files.json") content = String(content).replaceAll(`"${root}"`, '"."');
    for (const [alias, real] of aliases) if (content.includes(alias)) content = String(content).replaceAll(alias, real);
    const copy = path.join(TARGET, ".next", name);
    mkdirSync(path.dirname(copy), { recursive: true });
    writeFileSync(copy, content);
  }
  await writeConfiguration();
  return [...aliases.values()];
}
