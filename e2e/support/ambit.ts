import { execFile, spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import type { Page } from "@playwright/test";

export const PASSWORD = "correct horse battery";

// Playwright sets FORCE_COLOR, which Node warns about beside NO_COLOR.
const { DATABASE_URL, FORCE_COLOR, ...env } = process.env;

/** A real installation in a folder of its own, driven through its command line. */
export class Ambit {
  url = "";
  /** All that the server has printed. */
  output = "";
  private server?: ReturnType<typeof spawn>;

  /** `settings` are environment variables. Given another's folder, it is a second process of that installation. */
  constructor(
    readonly settings: Record<string, string> = {},
    readonly folder = mkdtempSync(join(tmpdir(), "ambit-e2e-")),
  ) {
    chmodSync(this.folder, 0o755);
  }

  get data() {
    return join(this.folder, "data");
  }

  private argumentsOf = (args: string[]) => ["bin/ambit.js", ...args, "--data", this.data];

  /** Starts a command without waiting for it. */
  spawn(...args: string[]) {
    return spawn("node", this.argumentsOf(args), { env: { ...env, ...this.settings } });
  }

  run(...args: string[]) {
    return new Promise<{ status: number; stdout: string; stderr: string }>((resolve) =>
      execFile(
        "node",
        this.argumentsOf(args),
        { env: { ...env, ...this.settings }, maxBuffer: 2 ** 28 },
        (error, stdout, stderr) => resolve({ status: Number(error?.code ?? 0), stdout, stderr }),
      ),
    );
  }

  /** The standard output of a command that must succeed. */
  async cli(...args: string[]) {
    const { status, stdout, stderr } = await this.run(...args);
    if (status !== 0) throw new Error(`ambit ${args.join(" ")} exited with ${status}: ${stderr}`);
    return stdout.trim();
  }

  file(name: string, content: string | Uint8Array) {
    writeFileSync(join(this.folder, name), content);
    return join(this.folder, name);
  }

  /** Imports a bundle, and applies it unless told otherwise. */
  async load(bundle: object, { apply = true } = {}) {
    await this.cli("import", this.file("bundle.json", JSON.stringify({ ambit: 1, ...bundle })), ...(apply ? ["--apply"] : []));
  }

  async start(...flags: string[]) {
    const server = (this.server = this.spawn("serve", "--port", "0", ...flags));
    this.output = "";
    await new Promise<void>((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on("data", (text) => {
          this.url = /^Ambit .* at (http\S+)\n/m.exec((this.output += text))?.[1] ?? "";
          if (this.url) resolve();
        });
      }
      server.on("exit", () => reject(new Error(`The server ended: ${this.output}`)));
    });
  }

  /** Returns the exit status. */
  async stop(signal: NodeJS.Signals = "SIGTERM") {
    if (this.server?.exitCode === null && this.server.kill(signal)) await once(this.server, "exit");
    return this.server?.exitCode;
  }

  async remove() {
    await this.stop();
    this.removeFolder();
  }

  protected removeFolder() {
    rmSync(this.folder, { recursive: true, force: true });
  }

  /** Signs a person in as on their first day: through a link. They need an email address. */
  async signIn(page: Page, person: string) {
    // The link names whichever process of the installation started last.
    await page.goto(this.url + new URL(await this.cli("admin", "link", person)).pathname);
    await page.getByLabel("New password").fill(PASSWORD);
    await page.getByRole("button", { name: "Set password" }).click();
    await page.waitForURL(`${this.url}/`);
  }
}
