import { expect, test } from "vitest";
import { saveLine } from "@/lib/administration/change-lines";
import { saveCompanySet } from "@/lib/companies/change-company-set";
import { showConsole } from "@/lib/console/show-console";
import { importRows } from "@/lib/exchange/testing/tables";
import { showHome } from "@/lib/home/show-home";
import { listAuthorizationRoles } from "@/lib/permissions/list-permissions";
import { createRecord } from "@/lib/records/create-record";
import { formKey } from "@/lib/records/form-fields";
import { createLinkedRoles } from "@/lib/roles/link-roles";
import { openSharedTestAmbit, refusalOf } from "@/lib/testing/test-ambit";
import { openingsBetween } from "./openings";
import { saveParameters } from "./save-parameters";
import { showParameters } from "./show-parameters";
import { switchCompany } from "./switch-company";

const ambit = await openSharedTestAmbit();
await ambit.load({
  settings: { definitionCompany: "100" },
  companies: [{ id: "100", name: "Holding" }, { id: "200" }],
  roles: [{ id: "clerk" }],
  people: [
    { id: "sam", roles: ["security-admin"] },
    { id: "audrey", roles: ["auditor"] },
    { id: "ana", employee: true },
  ],
  records: [{ type: "erp.project", id: "P1", fields: { company: "200" } }],
});
const [sam, audrey, ana] = ["sam", "audrey", "ana"].map(ambit.as);
const inCompany = (caller, company) => ({ ...caller, actor: { ...caller.actor, company } });
const first = await showParameters(sam);
const project = (enabled, level) => ({ processes: { ...first.values.processes, project: { enabled, default: level } } });

async function save(changes, caller = sam) {
  const { values, revision } = await showParameters(sam);
  return saveParameters(caller, { ...values, startedFrom: revision, ...changes });
}
const openAtHome = async () => (await showHome(sam)).open.items.map(({ text }) => text);

test("only a change that gives more is an opening", () => {
  const opened = (before, after) =>
    openingsBetween({ ...first.values, ...before }, { ...first.values, ...after }, first.subjects).map(({ field }) => field);
  expect(opened({}, {})).toEqual([]);
  expect(opened({}, { enabled: false })).toEqual(["enabled"]);
  expect(opened({ enabled: false }, {})).toEqual([]);
  expect(opened(project(true, "view"), project(true, "use"))).toEqual(["processes.project.default"]);
  expect(opened(project(true, "use"), project(true, "view"))).toEqual([]);
  expect(opened(project(true, "modify"), project(false, "modify"))).toEqual(["processes.project.enabled"]);
  expect(opened(project(false, "none"), project(true, "view"))).toEqual([]);
  expect(opened({ enabled: false }, project(true, "view"))).toEqual(["processes.project.default"]);
  expect(opened({ defaultScreenLevel: "display" }, { defaultScreenLevel: "print" })).toEqual(["defaultScreenLevel"]);
  expect(opened({}, { defaultScreenLevel: "print" })).toEqual([]);
});

test("an opening is saved only once it is agreed to, counts at once, and stays on the home page", async () => {
  const text = "Project has a default level: View for every employee where no rule matches";
  expect((await refusalOf(save(project(true, "view")))).message).toContain(text);
  const acknowledged = ["processes.project.default=view"];
  expect((await refusalOf(save({ ...project(true, "modify"), acknowledged }))).problems[0]).toMatch(/^acknowledged: /);
  expect(await ambit.allows("ana view erp.project P1")).toBe(false);

  await save({ ...project(true, "view"), acknowledged });
  expect(await ambit.allows("ana view erp.project P1")).toBe(true);
  expect(await openAtHome()).toEqual([text]);

  const key = formKey("200");
  await save({ ...project(true, "none"), enforced: { [key]: false }, acknowledged: [`enforced.${key}=modify`] });
  expect(await ambit.allows("ana modify erp.project P1")).toBe(true);
  expect(await openAtHome()).toEqual(["Company 200 not enforced: Modify on all its records for every employee"]);

  await save({ enforced: { [key]: true } });
  expect([await ambit.allows("ana view erp.project P1"), await openAtHome()]).toEqual([false, []]);
});

test("bad and stale parameters are refused, and so is anyone but an administrator", async () => {
  expect((await refusalOf(save({ timeZone: "Mars/Olympus" }))).problems[0]).toMatch(/^timeZone: /);
  expect((await refusalOf(save({ definitionCompany: "900" }))).problems[0]).toMatch(/^definitionCompany: /);
  expect((await refusalOf(save({ enforced: { gone: true } }))).problems[0]).toMatch(/^enforced: /);
  await save({ timeZone: "Asia/Tokyo" });
  expect(await refusalOf(save({ startedFrom: first.revision }))).toMatchObject({
    code: "stale",
    problems: ['Time zone: It is now "Asia/Tokyo".'],
  });
  expect((await showParameters(audrey)).mayChange).toBe(false);
  expect((await refusalOf(save({}, audrey))).code).toBe("forbidden");
  expect((await refusalOf(showParameters(ana))).code).toBe("forbidden");
});

test("the definition company can be cleared and set again", async () => {
  await save({ definitionCompany: "" });
  expect((await showConsole(inCompany(sam, "200"))).company).toBeUndefined();
  await saveCompanySet(inCompany(sam, "200"), { id: "ALL", name: "All", companies: ["100"] });
  await save({ definitionCompany: "100" });
  expect((await showConsole(inCompany(sam, "200"))).company).toMatchObject({ current: "200", definition: "100" });
});

test("in another company the set-up is read-only by every way in, and the refusal names the company to use", async () => {
  const away = inCompany(sam, "200");
  const writes = [
    (caller) => createLinkedRoles(caller, { roles: ["clerk"], process: "project" }),
    (caller) => saveCompanySet(caller, { id: "EU", name: "Europe", companies: ["200"] }),
    (caller) => saveLine(caller, { startedFrom: 0, person: "ana", kind: "support-user", access: "none", active: true }),
    (caller) => createRecord(caller, { type: "group", values: { code: "g", name: "G" } }),
    (caller) => importRows(caller, "roles", ["Role,Screen,Level", "clerk,Projects,Display"]),
    (caller) => ambit.import({ permissions: [{ id: "X", kind: "policy", process: "project" }] }, caller),
  ];
  for (const write of writes) {
    expect(await refusalOf(write(away))).toMatchObject({
      code: "forbidden",
      message: "The set-up cannot be changed in company 200. Switch to the definition company, 100 Holding.",
    });
    await write(inCompany(sam, "100"));
  }
  expect(await listAuthorizationRoles.show(away)).toMatchObject({ mayUpdate: false, listing: { total: 1 } });
  expect((await refusalOf(writes[0](inCompany(audrey, "200")))).message).not.toContain("Switch");

  expect((await showHome(away)).policy.pending.total).toBe(2);

  await save({ timeZone: "UTC" }, away);
  await importRows(away, "people", ["id,name", "ben,Ben"]);
  expect((await showParameters(away)).values.timeZone).toBe("UTC");
});

test("the switcher is for those who read the set-up", async () => {
  expect(await switchCompany(audrey, { company: "200" })).toEqual({ person: "audrey", company: "200" });
  expect(await switchCompany(ana, { company: "100" })).toEqual({ person: "ana", company: undefined });
  expect((await refusalOf(switchCompany(ana, { company: "200" }))).code).toBe("forbidden");
  expect((await refusalOf(switchCompany(sam, { company: "900" }))).code).toBe("not-found");
  expect((await showConsole(ana)).company).toBeUndefined();
});
