// Every console page, from a real server, until its last byte. An order changes before each round, as in a firm at work.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { encode } from "next-auth/jwt";
import { median, timed } from "./figures.js";
import { whileServing } from "./served.js";
import { longReports, pagesOf } from "./world/addresses.js";
import { ORDER, orderId, PERSONAS } from "./world/firm.js";
import { inInstallation, product } from "./world/product.js";

const COOKIE = "authjs.session-token";
const [ROUNDS, TARGET_MS] = [3, 300];
const REFUSED = /<h1[^>]*>(No access|This page cannot be shown)/;

async function cookiesOf({ store }) {
  const [secret, now] = [process.env.AUTH_SECRET || (await product.cookieSecret(store)), await product.snapshotNow(store)];
  const cookies = {};
  for (const [persona, person] of Object.entries(PERSONAS)) {
    const { session } = await product.openSession(now, person);
    cookies[persona] = `${COOKIE}=${await encode({ token: { sub: session }, secret, salt: COOKIE })}`;
  }
  return cookies;
}

/** The most memory that a process has had, where the system tells; or else what it has now. */
function megabytesOf(pid) {
  if (process.platform === "linux") return /VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1] / 1024;
  return Number(execFileSync("ps", ["-o", "rss=", "-p", String(pid)], { encoding: "utf8" })) / 1024;
}

function visitor(url, cookies) {
  return async ({ path, as, shows = "<h1" }) => {
    let response, html;
    const ms = await timed(async () => {
      response = await fetch(url + path, { headers: { cookie: cookies[as], "accept-encoding": "identity" } });
      html = await response.text();
    })();
    const isShown = response.ok && !response.url.includes("/sign-in") && html.includes(shows) && !REFUSED.test(html);
    // An error that comes after the first byte shows only as its digest.
    assert.ok(isShown && !/data-dgst=|\$RX\(/.test(html), `${path} does not show ${shows} to the ${as}.`);
    return ms;
  };
}

const nameOf = ({ path, as }) => (as === "administrator" ? path : `${path} as the ${as}`);

export async function measure({ world }) {
  const built = await world();
  return inInstallation(built.data, async (operator) => {
    const write = (bundle) => product.importBundle(operator, { document: { ambit: 1, mode: "merge", ...bundle } });
    // Left pending, so that Apply, the impact preview and the editors have something to show.
    await write({
      permissions: [built.firm.officeRole(1, 2)],
      authorizations: [{ group: "STAFF-100", version: 2, status: "draft", permissions: ["OWN-ORDERS"] }],
    });
    const cookies = await cookiesOf(operator);

    return whileServing(built.data, async ({ url, pid }) => {
      const visit = visitor(url, cookies);
      const pages = pagesOf(built).map((page) => ({ ...page, times: [] }));
      for (let round = 0; round < ROUNDS; round++) {
        await write({ records: [{ type: ORDER, id: orderId(round), name: `Changed at ${Date.now()}` }] });
        for (const page of pages) page.times.push(await visit(page));
      }
      const times = pages.map((page) => ({ work: `Page ${nameOf(page)}`, unit: "ms", ambit: median(page.times) }));
      times.sort((a, b) => b.ambit - a.ambit);
      const slow = times.filter(({ ambit }, index) => index < 3 || ambit > TARGET_MS);
      const figures = [
        { work: `The median of ${pages.length} pages`, unit: "ms", ambit: median(times.map(({ ambit }) => ambit)) },
        ...slow,
      ].map((figure) => ({ ...figure, atMost: TARGET_MS }));
      figures.push({ work: "The server's peak memory, after all pages", unit: "MB", ambit: megabytesOf(pid), atMost: 500 });

      for (const page of longReports(built))
        figures.push({ work: `Report ${nameOf(page)}`, unit: "ms", ambit: await visit(page), atMost: TARGET_MS });
      return [...figures, { work: "The same, after the long reports", unit: "MB", ambit: megabytesOf(pid), atMost: 500 }];
    });
  });
}
