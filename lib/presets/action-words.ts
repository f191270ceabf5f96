import { humanize } from "@/lib/engine/labels";
import { ACCESSES, accessLabel, isAccess } from "@/lib/engine/lifecycles/accesses";
import type { RecordType } from "@/lib/engine/model";
import { entryOf } from "@/lib/engine/text";
import { SHOP_FUNCTIONS } from "./shops/functions";

export interface ActionWords {
  label: string;
  /** The application that carries it out, where Ambit only decides it. */
  doneBy?: string;
}

const EVERYDAY = ["create", "read", "update", "delete"];

const MODELLING_TOOL = "the modelling tool";

const ofShops = SHOP_FUNCTIONS.flatMap(({ functions }) => functions)
  .filter(({ type, actions }) => type.startsWith("shop.") && !EVERYDAY.includes(actions[0]!))
  .map(({ type, actions, label, external }): [string, ActionWords] => [
    `${type} ${actions[0]}`,
    { label, doneBy: external ? "the shop system" : undefined },
  ]);

const WORDS = new Map<string, ActionWords>([
  ...ofShops,
  ...ACCESSES.map((access): [string, ActionWords] => [`plm.object ${access}`, { label: accessLabel(access) }]),
  ["shop.shop assign", { label: "Assign managers to it" }],
  ["tenancy.tenant assign", { label: "Assign people and contexts to it" }],
  ["tenancy.business-context use", { label: "Use it in a BIE" }],
  ["tenancy.bie make-reusable", { label: "Make it reusable", doneBy: MODELLING_TOOL }],
  ["tenancy.bie extend-locally", { label: "Extend an ABIE locally", doneBy: MODELLING_TOOL }],
  ["tenancy.bie extend-globally", { label: "Extend an ABIE globally", doneBy: MODELLING_TOOL }],
]);

/** Without its type, as in a privilege table. Actions are compared exactly, so "Delete" is quoted and cannot pass for `delete`. */
export const actionName = (action: string): string =>
  /^[a-z0-9-]+$/.test(action) ? humanize(action).replace(/\b(sql|url)(?=s?\b)/, (word) => word.toUpperCase()) : `"${action}"`;

/** To stand before a noun: "Approve" purchase orders. */
export const actionVerb = (type: RecordType, action: string): string =>
  type.governedBy === "lifecycle" && isAccess(action)
    ? accessLabel(action)
    : (entryOf(type.tasks, action)?.label ?? actionName(action));

/** To stand alone, in any report: "Assign managers to it". */
export const actionLabel = (type: RecordType, action: string): string =>
  WORDS.get(`${type.id} ${action}`)?.label ?? actionVerb(type, action);

export const actionWords = (type: string, action: string): ActionWords =>
  WORDS.get(`${type} ${action}`) ?? { label: actionName(action) };
