import { z } from "zod";
import { companyOptions } from "@/lib/companies/company-options";
import { SCREENS } from "@/lib/console/screens";
import { settingsOf } from "@/lib/engine/world";
import { may, type Right } from "@/lib/guard/authorize";
import { changesSetUp, otherCompany } from "@/lib/guard/definition-company";
import { query, type Reading } from "@/lib/guard/use-case";
import type { Option } from "@/lib/listing/listing";
import { code } from "@/lib/model/values";
import { Refusal } from "@/lib/refusal";

const READS_SET_UP: Right = ["read", "console.policy"];

export interface CompanyChoice {
  companies: Option[];
  current: string;
  definition: string;
  /** The screens that another company makes read-only, in whole or in part. */
  setUpHrefs: string[];
}

/** What the shell's switcher offers. Whoever lost their role while in another company still gets the way back. */
export async function companyChoice(reading: Reading): Promise<CompanyChoice | undefined> {
  const { world } = reading;
  const { definitionCompany: definition } = settingsOf(world);
  if (definition === undefined || world.companies.size < 2) return undefined;
  const current = otherCompany(reading) ?? definition;
  const reads = await may(reading, READS_SET_UP);
  if (!reads && current === definition) return undefined;
  const setUp = SCREENS.filter(
    ({ offeredWith: [, type, id] }) => type === "console.exchange" || changesSetUp(["update", type, id]),
  );
  return {
    companies: companyOptions(world).filter(({ value }) => reads || value === current || value === definition),
    current,
    definition,
    setUpHrefs: setUp.map(({ href }) => href.split("?")[0]!),
  };
}

/** Stores nothing: its result is for the cookie. */
export const switchCompany = query({
  input: z.object({ company: code }),
  needs: ({ company }, { world }) => (company === settingsOf(world).definitionCompany ? "signed-in" : READS_SET_UP),
  run({ company }, { world, actor }) {
    if (!world.companies.has(company)) throw new Refusal("not-found", `There is no company "${company}".`);
    return { person: actor.id, company: company === settingsOf(world).definitionCompany ? undefined : company };
  },
});
