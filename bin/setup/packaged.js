import { existsSync } from "node:fs";
import path from "node:path";

/** Where a package has its builds. `npm pack` makes them. */
export const PACKAGED = { commandLine: "dist/package/cli", console: "dist/package/console" };

/**
 * A package has no sources, so it builds nothing and writes nothing to its own folder.
 * @param {string} root
 */
export const isPackage = (root) => !existsSync(path.join(root, "app"));
