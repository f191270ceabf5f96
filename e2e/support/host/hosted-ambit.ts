import type { Page } from "@playwright/test";
import { Ambit, PASSWORD } from "../ambit";
import type { Host } from "./host";

/** A new database behind the worker's server. Commands are real processes; only setting the scene takes a shorter way. */
export class HostedAmbit extends Ambit {
  constructor(private readonly host: Host) {
    super();
  }

  async start() {
    this.host.onOutput = (text) => (this.output += text);
    const { url, databaseUrl } = await this.host.call("open");
    this.url = url;
    this.settings.DATABASE_URL = databaseUrl;
  }

  async stop(): Promise<never> {
    throw new Error("This server is shared with other specs. Use `new Ambit()` for one that you can stop.");
  }

  async remove() {
    if (this.url) await this.host.call("close");
    this.removeFolder();
  }

  load(bundle: object, { apply = true } = {}) {
    return this.host.call("load", { ambit: 1, ...bundle }, apply);
  }

  async signIn(page: Page, person: string) {
    await page.context().addCookies([await this.host.call("admit", person, PASSWORD)]);
    await page.goto(this.url);
  }
}
