import { join } from "node:path";
import { Ambit } from "./support/ambit";
import { expect, installation, test } from "./support/test";

const { ambit } = installation({
  people: [{ id: "ana", employee: true }],
  types: [{ id: "note" }],
  privilegeTables: [{ id: "notes", type: "note", rows: [{ actions: ["read"] }] }],
  records: [{ type: "note", id: "N1" }],
});
let copy: Ambit | undefined;
test.afterAll(() => copy?.remove());

test("the command line backs up a store that is being served, and restores its past, but only into an empty one", async () => {
  const before = new Date().toISOString();
  await ambit().load({ remove: [{ type: "note", id: "N1" }] });
  const file = join(ambit().folder, "monday.backup");
  const head = (await ambit().cli("backup", file)).split("\n").at(-1);
  expect(head).toMatch(/\d+:[0-9a-f]{64}$/);

  copy = new Ambit();
  const [restored, refused] = await Promise.all([copy.cli("restore", file), ambit().run("restore", file)]);
  expect(restored).toContain(head);
  expect(refused).toMatchObject({ status: 1, stderr: expect.stringContaining("This store is not empty") });
  expect(await copy.cli("list", "ana", "read", "note", "--at", before)).toBe("N1");
});
