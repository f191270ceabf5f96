// The console's pages in this world. Those without a parameter are found in app/, so that a new one is measured too.
import { readdirSync } from "node:fs";
import { ORDER, orderId, PERSONAS } from "./firm.js";

const CONSOLE = new URL("../../../app/(console)", import.meta.url);
const ORDERS = `/records/${ORDER}`;

/** These need a parameter, or a person of a kind that this firm does not have. */
const NOT_ALONE = /\[|^\/(duties|impact)\/records|^\/(price-|shop-system|objects|what-you-can-do)/;

const by = (as, paths, shows) => paths.map((path) => ({ path, as, shows }));
const withTabs = (path, ...tabs) => [path, ...tabs.map((tab) => `${path}/${tab}`)];

/** They go through all records, all people's rights or months of history, and show their progress meanwhile. */
export function longReports({ daysBack }) {
  const period = `from=${daysBack(90)}&to=${daysBack(1)}`;
  return by("administrator", [
    "/impact",
    "/duties",
    "/findings",
    "/audit/log/verify",
    `/audit/during-a-period?type=${ORDER}&record=${orderId(7)}&${period}`,
    `/audit/access-changes?person=${PERSONAS.buyer}&${period}`,
  ]);
}

export function pagesOf(world) {
  const { firm, daysBack } = world;
  const fixed = readdirSync(CONSOLE, { recursive: true })
    .flatMap((file) => /^(.*?)\/?page\.tsx$/.exec(file.replaceAll("\\", "/"))?.[1] ?? [])
    .map((folder) => `/${folder}`)
    .filter((path) => !NOT_ALONE.test(path) && !longReports(world).some((report) => report.path === path));
  let index = 0;
  while (firm.order(index).purchaseOffice !== "D003" || firm.order(index).orderType === "SECRET") index++;
  const [order, { buyer, controller }] = [orderId(index), PERSONAS];
  const record = `type=${ORDER}&record=${order}`;
  const questions = [
    `/audit/authorized-employees?${record}`,
    "/audit/authorized-employees?process=procurement",
    `/audit/who-can?type=user&record=${buyer}`,
    `/audit/explain?person=${buyer}&action=modify&${record}`,
    `/audit/permissions-on-date?people=${buyer}`,
    ...[buyer, controller].map((person) => `/audit/document-permissions?person=${person}`),
  ];
  const lists = ["", "?page=20", "?sort=-amount", "?q=gaskets", `?q=${order}`, "?f.status=Sent"].map((rest) => ORDERS + rest);
  const work = ["/", "/records", ...lists, `${ORDERS}/${order}`, "/records/erp.item"];
  return [
    ...by("administrator", [
      ...fixed.sort(),
      ...withTabs(`/people/${buyer}`, "edit", "history"),
      ...withTabs("/groups/STAFF-100", "edit", "history"),
      ...["CONTROLLER", "OFFICE-D003", "OWN-ORDERS"].flatMap((id) => withTabs(`/permissions/${id}`, "history")),
      ...withTabs("/authorizations/group/STAFF-100", "edit", "history"),
      ...withTabs("/departments/D003", "edit"),
      ...withTabs("/roles/auditor", "screen-levels"),
      ...withTabs("/permissions/OFFICE-D001", "edit", "compare"),
      ...["/companies/100", "/company-sets/EUROPE", `/types/${ORDER}`],
      ...["/people?q=novak", "/audit/log?q=orders", "/audit/log/3"],
    ]),
    ...by("auditor", ["/", ...questions, ...questions.map((path) => `${path}&at=${daysBack(365)}`)]),
    ...by("controller", work),
    ...by("buyer", [...work, `${ORDERS}/new`]),
    ...by("buyer", [`${ORDERS}/${order}/edit`], order),
  ];
}
