import { KIND_LABELS, periodInWords, processLabel, typePlural } from "@/lib/engine/labels";
import type { CompanySelection, Permission, World } from "@/lib/engine/model";
import { companiesInWords, typesWith } from "@/lib/engine/permissions/sentences";
import type { Snapshot } from "@/lib/store/snapshot";
import type { Line } from "@/lib/versions/diff-lines";
import { ruleWords } from "./value-names";

/** As the engine says it, but with a company set's name. */
export const namedCompaniesInWords = (world: World, companies: CompanySelection | undefined): string =>
  companiesInWords(
    companies && "set" in companies ? { set: world.companySets.get(companies.set)?.name ?? companies.set } : companies,
  );

export const documentLabels = (world: World, permission: Permission): string[] => typesWith(world, permission).map(typePlural);

/** All that a version says, for `diffLines`. */
export async function permissionLines(snapshot: Snapshot, permission: Permission): Promise<Line[]> {
  const { world } = snapshot;
  const { description, kind, process, documents, companies, status, expired } = permission;
  const lines: Line[] = [
    ...(description ? [{ label: "Description", text: description }] : []),
    { label: "Kind", text: KIND_LABELS[kind] },
    { label: "Process", text: processLabel(world, process) },
    { label: "Status", text: expired ? "Expired" : status === "draft" ? "Draft" : "Active" },
    { label: "Effective period", text: periodInWords(permission) },
    { label: "Documents", text: documents ? documentLabels(world, permission).sort().join(", ") : "All documents" },
    {
      label: "Companies",
      text: namedCompaniesInWords(world, companies),
      items: Array.isArray(companies) ? companies : undefined,
    },
  ];
  for (const rule of permission.rules) {
    const { sentence, values } = await ruleWords(snapshot, permission, rule);
    const text = rule.active ? sentence : `${sentence} (switched off)`;
    lines.push({ label: "Rule", key: `rule ${rule.attribute ?? ""}`, text, items: values });
  }
  return lines;
}
