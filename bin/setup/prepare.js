import { readFileSync } from "node:fs";
import path from "node:path";
import { ensureDependencies } from "./dependencies.js";
import { root, setEnvironment } from "./environment.js";
import { SetupFailure } from "./run-quietly.js";

function checkNode() {
  const oldest = JSON.parse(readFileSync(path.join(root, "package.json"), "utf8")).engines.node.replace(">=", "");
  const [[major, minor], [oldestMajor, oldestMinor]] = [process.versions.node, oldest].map((text) => text.split(".").map(Number));
  if (major < oldestMajor || (major === oldestMajor && minor < oldestMinor)) {
    throw new SetupFailure(`Ambit needs Node ${oldest} or later, and this is ${process.versions.node}.`);
  }
}

/** Runs work once Node, the environment and the packages are right. Nothing in this folder may import a package before that. */
export async function prepared(work) {
  try {
    checkNode();
    setEnvironment();
    await ensureDependencies();
    await work();
  } catch (error) {
    if (!(error instanceof SetupFailure)) throw error;
    console.error(error.message);
    process.exitCode = 2;
  }
}
