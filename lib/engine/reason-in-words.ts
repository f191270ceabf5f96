import {
  fieldLabel,
  holderName,
  humanize,
  KIND_LABELS,
  LEVEL_LABELS,
  listInWords,
  processLabel,
  SCREEN_LEVEL_LABELS,
} from "./labels";
import { lifecycleReasonInWords } from "./lifecycles/words";
import type { Authorization, World } from "./model";
import { ruleInWords } from "./permissions/sentences";
import type { Reason } from "./trace";

export const heldThrough = (world: World, authorization: Authorization): string =>
  authorization.group === undefined ? "Direct" : `Group ${holderName(world, authorization)}`;

export function reasonInWords(world: World, { origin, entity }: Pick<Reason, "origin"> & Partial<Reason>): string {
  const label = (field: string): string => {
    const type = entity && world.types.get(entity.type);
    return type ? fieldLabel(type, field) : field;
  };
  switch (origin.kind) {
    case "unknown":
      return `There is no such ${origin.what}`;
    case "inactive":
      return "The person is disabled, or outside their employment period";
    case "not-employee":
      return "Only employees get data permissions";
    case "administration":
      return `System Administration gives ${origin.line.access === "full" ? "full" : "no"} access (${humanize(origin.line.kind)})`;
    case "switched-off":
      return `Data permissions are switched off${origin.process ? ` for ${processLabel(world, origin.process)}` : ""}`;
    case "no-process":
      return "No process governs this type, so every employee has Modify";
    case "unenforced":
      return "Permissions are not enforced in the record's company";
    case "default":
      return `The default level of ${processLabel(world, origin.process)} is ${LEVEL_LABELS[origin.level]} where no rule matches`;
    case "screen":
      return `The screen level is ${SCREEN_LEVEL_LABELS[origin.held]}, and this needs ${SCREEN_LEVEL_LABELS[origin.needed]}`;
    case "rule": {
      const { permission, authorization, rule } = origin;
      const way = authorization.group === undefined ? "held directly" : `through group ${holderName(world, authorization)}`;
      const sentence = ruleInWords(world, permission, permission.rules[rule]!);
      return `${sentence} (${KIND_LABELS[permission.kind]} ${permission.id} version ${permission.version}, rule ${rule + 1}, ${way})`;
    }
    case "row": {
      const { roles, alsoRoles = [], when } = origin.table.rows[origin.row]!;
      const scope = typeof when === "string" ? `: ${world.scopes.get(when)?.label ?? when}` : "";
      const also = alsoRoles.length ? ` with ${listInWords(alsoRoles, "and")}` : "";
      return `Privilege table ${origin.table.id}, row ${origin.row + 1}, for ${roles ? listInWords(roles, "or") : "everyone"}${also}${scope}`;
    }
    case "reference":
      return `${label(origin.field)} takes only what the person may ${origin.action}`;
    case "field":
      return `Setting ${label(origin.field)} needs the right "${origin.action}"`;
    case "changed-by":
      return `${label(origin.field)} is changed only by ${origin.operation}`;
    default:
      return lifecycleReasonInWords(world, origin, entity);
  }
}
