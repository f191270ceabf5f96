import { nameOf } from "@/lib/engine/entity";
import { capitalize } from "@/lib/engine/labels";
import { grantsOn } from "@/lib/engine/lifecycles/grant-standing";
import { maskKey, type AccessEntry, type Who } from "@/lib/engine/lifecycles/model";
import { accessesInWords, labelOf, ruleName, whoInWords } from "@/lib/engine/lifecycles/words";
import { isMeant } from "@/lib/engine/lifecycles/entries";
import { stageOf } from "@/lib/engine/lifecycles/fields";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import type { Reason } from "@/lib/engine/trace";
import { accessRuleHref, lifecycleHref, maskHref } from "@/lib/lifecycles/links";
import { withParameters } from "@/lib/links";
import { whoCanHref } from "@/lib/rights/links";
import { entityInWords } from "./evidence";
import { conditionLinks, groupLink, type ChainLink, type Standpoint } from "./chain-link";

function whoLinks(standpoint: Standpoint, who: Who): ChainLink[] {
  if (typeof who === "object" && who.group !== undefined) return [{ ...groupLink(standpoint, who.group), part: "who" }];
  if (typeof who === "object" && who.person === standpoint.person.id) return [];
  return [{ part: "who", caption: "Meant for", text: capitalize(whoInWords(standpoint.world, who)) }];
}

const entryLinks = (standpoint: Standpoint, entry: AccessEntry, index: number, href: string, type: string): ChainLink[] => [
  { caption: `Entry ${index + 1}`, text: `${entry.revoke ? "Revokes" : "Gives"}: ${accessesInWords(entry.accesses, 5)}`, href },
  ...conditionLinks(standpoint, type, entry.when),
];

function maskLinks({ world, at }: Standpoint, person: string): ChainLink[] {
  const mask = world.masks.get(maskKey(person));
  return mask ? [{ caption: "Mask", text: `At most: ${accessesInWords(mask.accesses, 5)}`, href: maskHref(person, at) }] : [];
}

/** Undefined for a reason that has no links of its own in a lifecycle. */
export function lifecycleLinks(standpoint: Standpoint, reason: Reason, all: readonly Reason[]): ChainLink[] | undefined {
  const { world, person, at } = standpoint;
  const { origin, entity, effect } = reason;
  switch (origin.kind) {
    case "entry": {
      const { lifecycle, state, access } = origin;
      const [entry, href] = [state.entries[origin.entry]!, lifecycleHref(lifecycle.id, { state: state.id, at })];
      return [
        ...whoLinks(standpoint, entry.who),
        ...(access === "show" || entry.revoke ? [] : maskLinks(standpoint, person.id)),
        {
          part: "state",
          caption: `State of ${labelOf(lifecycle)}`,
          text: labelOf(state),
          note: `On ${entityInWords(world, entity)}`,
          href,
        },
        ...entryLinks(standpoint, entry, origin.entry, href, entity.type),
      ];
    }
    case "rule-entry": {
      const [entry, href] = [origin.rule.entries[origin.entry]!, accessRuleHref(origin.rule, at)];
      const rule = { caption: "Access rule", text: capitalize(ruleName(origin.rule)), href };
      return [...whoLinks(standpoint, entry.who), rule, ...entryLinks(standpoint, entry, origin.entry, href, entity.type)];
    }
    case "grant": {
      const grant = grantsOn(world, entity.type, entity.id).find(
        ({ grantor, grantee, accesses }) =>
          grantor === origin.grantor && accesses.includes(origin.access) && isMeant(world, person, grantee),
      )!;
      const grantor = world.people.get(origin.grantor);
      const backing = all.find((each) => each.within === reason && each.origin.kind === "entry" && each.effect === "allows");
      return [
        ...whoLinks(standpoint, grant.grantee),
        {
          part: "grant",
          caption: "Grant",
          text: accessesInWords(grant.accesses, 5),
          note: `On ${entityInWords(world, entity)}`,
          // Grants are listed as they are now, so a past one opens the record's access of then.
          href: at ? whoCanHref({ type: entity.type, record: entity.id, at }) : withParameters("/grants", { q: nameOf(entity) }),
          given: { kind: "entry", collection: "grants", id: grant.id },
        },
        {
          caption: "Grantor",
          text: grantor?.name ?? origin.grantor,
          href: whoCanHref({ type: entity.type, record: entity.id, person: origin.grantor, at }),
        },
        ...(grantor && backing && effect === "allows" ? lifecycleLinks({ ...standpoint, person: grantor }, backing, all)! : []),
      ];
    }
    case "mask":
      return maskLinks(standpoint, origin.person);
    case "signature": {
      const stage = stageOf(world, entity);
      return [
        {
          caption: "Signature",
          text: reasonInWords(world, reason),
          href: stage && lifecycleHref(stage.lifecycle.id, { state: stage.state.id, at }),
        },
      ];
    }
    default:
      return undefined;
  }
}
