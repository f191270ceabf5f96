import { spawnSync } from "node:child_process";
import { accessSync, constants, existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import path from "node:path";
import { brotliDecompressSync } from "node:zlib";
import type { LaunchOptions } from "@playwright/test";

const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];
const MACOS_CHROME = "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome";
const OFFLINE = [
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-domain-reliability",
  "--disable-sync",
  "--disable-gpu",
  "--no-pings",
  "--no-proxy-server",
  "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE localhost, EXCLUDE 127.0.0.1",
];

function isExecutable(file: string): boolean {
  try {
    accessSync(file, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function onPath(name: string): string[] {
  return (process.env.PATH ?? "").split(path.delimiter).map((folder) => path.join(folder, name));
}

/** Ubuntu has a chromium-browser on the PATH that only says how to install one. */
function isBrowser(file: string): boolean {
  return isExecutable(file) && spawnSync(file, ["--version"], { stdio: "ignore" }).status === 0;
}

/** The package's own unpacker writes to fixed names in the shared temporary folder, and omits the libraries outside AWS. */
function unpack(archives: string, folder: string): void {
  const draft = `${folder}.${process.pid}.tmp`;
  const read = (name: string) => brotliDecompressSync(readFileSync(path.join(archives, name)));
  mkdirSync(path.join(draft, "fonts"), { recursive: true });
  writeFileSync(path.join(draft, "chromium"), read("chromium.br"), { mode: 0o755 });
  for (const [archive, target] of Object.entries({ al2023: ".", swiftshader: ".", fonts: "fonts" })) {
    const input = read(`${archive}.tar.br`);
    const { status, stderr } = spawnSync("tar", ["-x", "--no-same-owner", "-C", path.join(draft, target)], { input });
    if (status !== 0) throw new Error(`Cannot unpack the browser's ${archive} archive: ${stderr}`);
  }
  const fonts = '<fontconfig><dir prefix="relative">.</dir><cachedir prefix="xdg">fontconfig</cachedir></fontconfig>';
  writeFileSync(path.join(draft, "fonts/fonts.conf"), fonts);
  renameSync(draft, folder);
}

function browserFromNpm(): LaunchOptions {
  if (process.platform !== "linux" || process.arch !== "x64") {
    throw new Error("No browser was found. Install Chrome or Chromium, or set AMBIT_BROWSER to the path of one.");
  }
  const source = path.resolve(createRequire(import.meta.url).resolve("@sparticuz/chromium"), "../../..");
  const folder = path.join(source, "unpacked");
  if (!existsSync(folder)) unpack(path.join(source, "bin"), folder);
  const env = { ...process.env, LD_LIBRARY_PATH: path.join(folder, "lib"), FONTCONFIG_PATH: path.join(folder, "fonts") };
  return { executablePath: path.join(folder, "chromium"), args: OFFLINE, env };
}

/** The browser of AMBIT_BROWSER, else one that is installed, else the one from npm. It resolves no name but localhost. */
export function browserLaunchOptions(): LaunchOptions {
  const chosen = process.env.AMBIT_BROWSER;
  if (chosen === "npm") return browserFromNpm();
  const executablePath = (chosen ? [chosen, ...onPath(chosen)] : [...NAMES.flatMap(onPath), MACOS_CHROME]).find(isBrowser);
  if (executablePath) return { executablePath, args: OFFLINE };
  if (chosen) throw new Error(`AMBIT_BROWSER is "${chosen}", which is not a browser that can be run.`);
  return browserFromNpm();
}
