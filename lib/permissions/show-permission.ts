import { z } from "zod";
import { isExpiredAssignedRule } from "@/lib/bundle/check-versions";
import { KIND_LABELS, periodInWords, processLabel } from "@/lib/engine/labels";
import type { CompanySelection, World } from "@/lib/engine/model";
import { documentsOf } from "@/lib/engine/permissions/rules";
import { processSettings, settingsOf } from "@/lib/engine/world";
import { may } from "@/lib/guard/authorize";
import { companyHref, companySetHref } from "@/lib/links";
import { defineListing } from "@/lib/listing/define-listing";
import { linkOf } from "@/lib/roles/link";
import type { Cell } from "@/lib/listing/listing";
import { askedAt, instantInWords } from "@/lib/model/time";
import { code, isDay } from "@/lib/model/values";
import { snapshotAt, type Snapshot } from "@/lib/store/snapshot";
import { versionParameter } from "@/lib/versions/target";
import { findPermission } from "./find-permission";
import { holderListing } from "./holder-listing";
import { permissionForm } from "./permission-form";
import { documentLabels, namedCompaniesInWords } from "./permission-words";
import { ruleWords } from "./value-names";

function companiesCell(world: World, companies: CompanySelection | undefined, linked: boolean): Cell {
  if (Array.isArray(companies) && companies.length > 0) {
    return companies.map((id) => {
      const name = world.companies.get(id)?.name ?? id;
      return { text: name === id ? id : `${id} ${name}`, href: linked ? companyHref(id) : undefined };
    });
  }
  const href = linked && companies && "set" in companies ? companySetHref(companies.set) : undefined;
  return { text: Array.isArray(companies) ? "None" : namedCompaniesInWords(world, companies), href };
}

function timeInWords({ world, instant }: Snapshot, at: string): string {
  const { timeZone } = settingsOf(world);
  return isDay(at) ? `on ${at}` : `at ${instantInWords(instant, timeZone)} (${timeZone})`;
}

/** One version of a permission, now or as it was `at` another time. The listing is of its holders. */
export const { show: showPermission } = defineListing({
  input: z.object({ id: code, version: versionParameter, at: askedAt }),
  needs: ["read", "console.policy"],
  async run({ id, version, at: asked }, query, reading) {
    const snapshot = await snapshotAt(reading, asked);
    const { world, tense } = snapshot;
    const at = tense === "now" ? undefined : asked;
    const { permission, info, versions } = findPermission(snapshot, id, version);
    const { kind, process, companies } = permission;
    const mayUpdate = tense === "now" && (await may(reading, ["update", "console.policy"]));
    const isReadOnly = isExpiredAssignedRule(world, id);
    const words = [];
    for (const rule of permission.rules) words.push(await ruleWords(snapshot, permission, rule));
    return {
      title: id,
      ...{ info, versions, words, mayUpdate },
      time: at === undefined ? undefined : { at, tense, inWords: timeInWords(snapshot, at) },
      form: permissionForm(permission, documentsOf(world, process), snapshot.revision),
      facts: [
        { label: "Kind", value: KIND_LABELS[kind] },
        { label: "Process", value: processLabel(world, process) },
        { label: "Effective period", value: periodInWords(permission) },
        { label: "Documents", value: documentLabels(world, permission) },
        { label: "Company Permission", value: companiesCell(world, companies, at === undefined) },
      ],
      roleLink: tense === "now" ? await linkOf(reading, id) : undefined,
      hasHistory: await may(reading, ["read", "console.audit"]),
      isEnforced: settingsOf(world).enabled && processSettings(world, process).enabled,
      isReadOnly,
      mayApply: mayUpdate && (await may(reading, ["apply", "console.policy"])),
      mayAssign: mayUpdate && !isReadOnly && versions.some(({ can }) => can.copy),
      listing: holderListing(snapshot, id, query, at),
    };
  },
});
