import { holds } from "@/lib/engine/holds";
import { KIND_LABELS, processLabel } from "@/lib/engine/labels";
import type { CompanySelection, CompanySet, Permission, World } from "@/lib/engine/model";
import { inCompanies } from "@/lib/engine/permissions/rules";
import { companiesInWords } from "@/lib/engine/permissions/sentences";
import { may, type Reading } from "@/lib/guard/authorize";
import { permissionHref } from "@/lib/links";
import { compareNaturally } from "@/lib/listing/list-rows";
import type { Column, RichCell, Row } from "@/lib/listing/listing";
import { editedWorld } from "@/lib/store/state";
import { describeVersions } from "@/lib/versions/describe-versions";

export const setsWith = (world: World, company: string): CompanySet[] =>
  [...world.companySets.values()].filter(({ companies }) => companies.includes(company));

export const enforcementCell = (enforced: boolean): RichCell =>
  enforced ? { text: "Enforced", tone: "good" } : { text: "Not enforced", tone: "warning" };

export const selectsCompany = (world: World, selection: CompanySelection, company: string): boolean =>
  holds(
    inCompanies(world, selection, { text: "company", hops: [], field: "company", numeric: false }),
    { type: "", id: "", fields: { company: [company] } },
    () => [],
  );

export const selectsSet = (selection: CompanySelection, set: string): boolean => "set" in selection && selection.set === set;

const COLUMNS: Column[] = [
  { id: "permission", label: "Permission" },
  { id: "version", label: "Version", look: "number" },
  { id: "standing", label: "Standing" },
  { id: "kind", label: "Kind" },
  { id: "process", label: "Process" },
  { id: "companies", label: "Limited to" },
];

export interface Dependents {
  columns: Column[];
  rows: Row[];
}

/** The versions of permissions whose companies pass a test, applied or pending. Undefined for whoever may not read policy. */
export async function permissionsSelecting(
  reading: Reading,
  test: (selection: CompanySelection) => boolean,
): Promise<Dependents | undefined> {
  if (!(await may(reading, ["read", "console.policy"]))) return undefined;
  const { world, state } = reading;
  const selecting = (within: World): [string, Permission][] =>
    [...within.permissions].filter(([, { companies }]) => companies && test(companies));
  // What is applied goes last and so wins: it is what a change of a company or a set acts on.
  const found = [...new Map([...selecting(editedWorld(state)), ...selecting(world)])];
  found.sort(([, a], [, b]) => compareNaturally(a.id, b.id) || b.version - a.version);
  const rows = found.map(([key, permission]): Row => ({
    id: key,
    href: permissionHref(permission.id, permission.version),
    cells: {
      permission: { text: permission.id, note: permission.description },
      version: permission.version,
      standing: describeVersions(reading, "permissions", permission).find(({ version }) => version === permission.version)!.badge,
      kind: KIND_LABELS[permission.kind],
      process: processLabel(world, permission.process),
      companies: companiesInWords(permission.companies),
    },
  }));
  return { columns: COLUMNS, rows };
}
