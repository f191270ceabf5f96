import { execSync } from "node:child_process";
import { existsSync } from "node:fs";

/** The peers have a package.json of their own, so that neither the product nor its tests install them. */
export function installPeers() {
  if (existsSync(new URL("node_modules/.package-lock.json", import.meta.url))) return;
  // Not `npm ci`: the lock holds Cerbos for one platform only.
  execSync("npm install --no-save --ignore-scripts --no-update-notifier", {
    cwd: new URL(".", import.meta.url),
    stdio: ["ignore", 2, 2],
  });
}
