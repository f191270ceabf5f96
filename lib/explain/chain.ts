import { drawnInFull } from "@/lib/audit/rights-on-record";
import { humanize } from "@/lib/engine/labels";
import type { Origin } from "@/lib/engine/origin";
import { reasonInWords } from "@/lib/engine/reason-in-words";
import { entryOf } from "@/lib/engine/text";
import type { Reason } from "@/lib/engine/trace";
import { authorizedEmployeesHref, historyHref, permissionsOnDateHref, personHref, roleHref } from "@/lib/links";
import { whoCanHref } from "@/lib/rights/links";
import type { DrawnTrail } from "@/lib/rights/rights-view";
import { trailsOf } from "@/lib/rights/trails";
import { entityInWords, evidenceOf } from "./evidence";
import type { Miss } from "./miss";
import { period, type ChainLink, type Standpoint } from "./chain-link";
import { lifecycleLinks } from "./lifecycle-links";
import { rowLinks, ruleLinks } from "./policy-links";

/** From the person to the value that decided. */
export interface Chain {
  links: ChainLink[];
  /** The records through which a condition led from the record to the person. */
  trails: DrawnTrail[];
}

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

function linksOf(standpoint: Standpoint, reason: Reason, all: readonly Reason[]): ChainLink[] {
  const { world, person } = standpoint;
  const { origin } = reason;
  switch (origin.kind) {
    case "rule":
      return ruleLinks(standpoint, origin);
    case "row":
      return rowLinks(standpoint, origin);
    case "administration":
      return [
        {
          caption: "System Administration",
          text: origin.line.access === "full" ? "Full access" : "No access",
          note: [humanize(origin.line.kind), period(origin.line)].filter(Boolean).join(". "),
          href: "/audit/administration-history",
          given: { kind: "entry", collection: "systemAdministration", id: origin.line.id },
        },
      ];
    case "inactive":
      return [
        {
          caption: "Status",
          text: person.disabled ? "Disabled" : "Outside the employment period",
          note: period(person),
          href: historyHref(personHref(person.id)),
        },
      ];
    default:
      return (
        lifecycleLinks(standpoint, reason, all) ?? [
          {
            caption: CAPTIONS[origin.kind] ?? "Requirement",
            text: reasonInWords(world, reason),
            href: placeOf(standpoint, reason),
          },
        ]
      );
  }
}

/** Where a setting, a screen level or a status is kept. */
function placeOf({ world, person }: Standpoint, { origin, entity }: Reason): string | undefined {
  switch (origin.kind) {
    case "not-employee":
      return historyHref(personHref(person.id));
    case "switched-off":
    case "default":
      return "/parameters";
    case "unenforced":
      return "/companies";
    case "screen": {
      const [role, other] = person.roles.filter((id) => entryOf(world.roles.get(id)?.screens, entity.type));
      return role && !other ? roleHref(role) : "/screen-levels";
    }
    default:
      return undefined;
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
