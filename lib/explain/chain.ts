import { drawnInFull } from "@/lib/audit/rights-on-record";
import type { Asker } from "@/lib/engine/asker";
import { capitalize, holderName, humanize, KIND_LABELS, listInWords, periodInWords } from "@/lib/engine/labels";
import { grantsOn } from "@/lib/engine/lifecycles/grant-standing";
import { maskKey, type AccessEntry, type Who } from "@/lib/engine/lifecycles/model";
import { accessesInWords, labelOf, ruleName, whoInWords } from "@/lib/engine/lifecycles/words";
import { isMeant } from "@/lib/engine/lifecycles/entries";
import { stageOf } from "@/lib/engine/lifecycles/fields";
import type { Expression, Period } from "@/lib/engine/model";
import type { Origin } from "@/lib/engine/origin";
import { companiesInWords, ruleInWords } from "@/lib/engine/permissions/sentences";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import type { Reason } from "@/lib/engine/trace";
import { accessRuleHref, lifecycleHref, maskHref } from "@/lib/lifecycles/links";
import { authorizationHref, authorizedEmployeesHref, permissionHref, permissionsOnDateHref } from "@/lib/links";
import { areaOf, tableTitle } from "@/lib/privileges/areas";
import { areaHref, scopeHref, tableHref } from "@/lib/privileges/links";
import { whoCanHref } from "@/lib/rights/links";
import type { DrawnTrail } from "@/lib/rights/rights-view";
import { conditionInWords } from "@/lib/rights/row-conditions";
import { trailsOf } from "@/lib/rights/trails";
import { entityInWords, evidenceOf } from "./evidence";
import type { Miss, Part } from "./miss";
import { rolesInWords } from "./source-words";

export interface ChainLink {
  part?: Part;
  caption: string;
  text: string;
  note?: string;
  href?: string;
  /** Why the chain breaks here. */
  gap?: string;
}

/** From the person to the value that decided. */
export interface Chain {
  links: ChainLink[];
  /** The records through which a condition led from the record to the person. */
  trails: DrawnTrail[];
}

/** Whose chain it is, and the time at which its links open. */
export interface Standpoint extends Asker {
  at?: string;
}

const period = (of: Period): string | undefined => ((of.from ?? of.to) ? periodInWords(of) : undefined);

const groupLink = ({ world, at }: Standpoint, group: string): ChainLink => ({
  caption: "Group",
  text: holderName(world, { group }),
  href: `${permissionsOnDateHref({ groups: [group], at })}&members=true`,
});

function valueLinks(standpoint: Standpoint, reason: Reason): ChainLink[] {
  const { world, at } = standpoint;
  const { entity } = reason;
  const reportOn = world.types.get(entity.type)?.governedBy === "permissions" ? authorizedEmployeesHref : whoCanHref;
  const href = reportOn({ type: entity.type, record: entity.id, at });
  return evidenceOf(standpoint, reason).map(({ label, values }) => ({
    part: "value",
    caption: label,
    text: values,
    note: `On ${entityInWords(world, entity)}`,
    href,
  }));
}

const conditionLinks = ({ world, at }: Standpoint, type: string, when: Expression | undefined): ChainLink[] =>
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

function ruleLinks(standpoint: Standpoint, { permission, authorization, rule }: Extract<Origin, { kind: "rule" }>): ChainLink[] {
  const { world, at } = standpoint;
  const href = permissionHref(permission.id, permission.version, at);
  const line = authorization.permissions.find(({ id }) => id === permission.id);
  return [
    ...(authorization.group === undefined ? [] : [groupLink(standpoint, authorization.group)]),
    {
      part: "authorization",
      caption: "Authorization",
      text: `Version ${authorization.version}`,
      note: (line && period(line)) ?? period(authorization),
      href: authorizationHref(authorization, authorization.version, at),
    },
    {
      part: "permission",
      caption: KIND_LABELS[permission.kind],
      text: `${permission.id} version ${permission.version}`,
      note: permission.description ?? period(permission),
      href,
    },
    {
      part: "rule",
      caption: `Rule ${rule + 1}`,
      text: ruleInWords(world, permission, permission.rules[rule]!),
      note: permission.companies && companiesInWords(permission.companies),
      href,
    },
  ];
}

function rowLinks(standpoint: Standpoint, { table, row: index }: Extract<Origin, { kind: "row" }>): ChainLink[] {
  const { world, person, at } = standpoint;
  const { roles, alsoRoles = [], actions, effect, when } = table.rows[index]!;
  const held = roles?.filter((role) => person.roles.includes(role));
  const names = [rolesInWords(world, held?.length ? held : (roles ?? []), "or"), rolesInWords(world, alsoRoles, "and")].filter(
    Boolean,
  );
  return [
    { part: "role", caption: "Role", text: names.join(", with ") || "Everyone", href: areaHref(areaOf(table), at) },
    {
      caption: "Privilege table",
      text: `${tableTitle(world, table)}, row ${index + 1}`,
      note: `${effect === "deny" ? "Forbids" : "Allows"} ${listInWords(
        actions.map((action) => humanize(action).toLowerCase()),
        "and",
      )}`,
      href: tableHref(table.id, at),
    },
    ...conditionLinks(standpoint, table.type, when),
  ];
}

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

function linksOf(standpoint: Standpoint, reason: Reason, all: readonly Reason[]): ChainLink[] {
  const { world, person, at } = standpoint;
  const { origin, entity, effect } = reason;
  switch (origin.kind) {
    case "rule":
      return ruleLinks(standpoint, origin);
    case "row":
      return rowLinks(standpoint, origin);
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
        { part: "grant", caption: "Grant", text: accessesInWords(grant.accesses, 5), note: `On ${entityInWords(world, entity)}` },
        {
          caption: "Grantor",
          text: grantor?.name ?? origin.grantor,
          href: whoCanHref({ type: entity.type, record: entity.id, person: origin.grantor, at }),
        },
        ...(grantor && backing && effect === "allows" ? linksOf({ ...standpoint, person: grantor }, backing, all) : []),
      ];
    }
    case "mask":
      return maskLinks(standpoint, origin.person);
    case "administration":
      return [
        {
          caption: "System Administration",
          text: origin.line.access === "full" ? "Full access" : "No access",
          note: [humanize(origin.line.kind), period(origin.line)].filter(Boolean).join(". "),
          href: "/audit/administration-history",
        },
      ];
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
    case "inactive":
      return [{ caption: "Status", text: person.disabled ? "Disabled" : "Outside the employment period", note: period(person) }];
    default:
      return [{ caption: CAPTIONS[origin.kind] ?? "Requirement", text: reasonInWords(world, reason) }];
  }
}

const CAPTIONS: Partial<Record<Origin["kind"], string>> = {
  "not-employee": "Status",
  "switched-off": "Setting",
  unenforced: "Setting",
  default: "Setting",
  screen: "Application roles",
  obstacle: "Obstacle",
};

/** A reason as a chain. `all` are the reasons that it is among; `gaps` say where it breaks. */
export function chainOf(standpoint: Standpoint, reason: Reason, all: readonly Reason[], gaps: Miss["gaps"] = {}): Chain {
  const { person, at } = standpoint;
  const self = {
    caption: "Person",
    text: person.name,
    note: person.name === person.id ? undefined : person.id,
    href: permissionsOnDateHref({ people: [person.id], at }),
  };
  const isByOwnership = reason.origin.kind === "entry" && reason.origin.state.entries[reason.origin.entry]!.who === "owner";
  const owner = isByOwnership
    ? all.find(({ origin, within, entity }) => origin.kind === "owner" && within === reason.within && entity === reason.entity)
    : undefined;
  const followed = reason.origin.kind === "row" ? reason : owner;
  const trails = followed ? trailsOf(standpoint, followed).filter(({ linked }) => linked === (followed.effect !== "unmet")) : [];
  const values = reason.origin.kind === "row" && trails.length ? [] : valueLinks(standpoint, reason);
  const links: ChainLink[] = [self, ...linksOf(standpoint, reason, all), ...values];
  return { links: links.map(({ part, ...link }) => ({ ...link, gap: part && gaps[part] })), trails: trails.map(drawnInFull) };
}
