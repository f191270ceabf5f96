import type { Asker } from "@/lib/engine/asker";
import { holderName, periodInWords } from "@/lib/engine/labels";
import type { Expression, Period } from "@/lib/engine/model";
import { permissionsOnDateHref } from "@/lib/links";
import { scopeHref } from "@/lib/privileges/links";
import { conditionInWords } from "@/lib/rights/row-conditions";
import type { Given } from "./givers";
import type { Part } from "./miss";

export interface ChainLink {
  part?: Part;
  caption: string;
  text: string;
  note?: string;
  href?: string;
  /** Why the chain breaks here. */
  gap?: string;
  given?: Given;
  /** Who gave it and when, once that has been looked up. */
  giver?: string;
}

/** Whose chain it is, and the time at which its links open. */
export interface Standpoint extends Asker {
  at?: string;
}

export const period = (of: Period): string | undefined => ((of.from ?? of.to) ? periodInWords(of) : undefined);

export const groupLink = ({ world, person, at }: Standpoint, group: string): ChainLink => ({
  caption: "Group",
  text: holderName(world, { group }),
  href: `${permissionsOnDateHref({ groups: [group], at })}&members=true`,
  given: { kind: "membership", group, person: person.id },
});

export const conditionLinks = ({ world, at }: Standpoint, type: string, when: Expression | undefined): ChainLink[] =>
  when === undefined || when === true
    ? []
    : [
        {
          part: "condition",
          caption: typeof when === "string" ? "Scope" : "Condition",
          text: conditionInWords(world, type, when),
          href: typeof when === "string" ? scopeHref(when, at) : undefined,
        },
      ];
