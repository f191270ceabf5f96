import { humanize } from "@/lib/engine/labels";
import { ACCESSES, accessLabel } from "@/lib/engine/lifecycles/accesses";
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

export const actionWords = (type: string, action: string): ActionWords =>
  WORDS.get(`${type} ${action}`) ?? { label: humanize(action) };
