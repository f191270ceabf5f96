import { z } from "zod";
import { may } from "@/lib/guard/authorize";
import { query } from "@/lib/guard/use-case";
import { companyHref } from "@/lib/links";
import type { Row } from "@/lib/listing/listing";
import { Refusal } from "@/lib/refusal";
import { companyOptions } from "./company-options";
import { enforcementCell, permissionsSelecting, selectsSet } from "./company-uses";

export const showCompanySet = query({
  input: z.object({ id: z.string() }),
  needs: ["read", "console.settings"],
  async run({ id }, reading) {
    const { world, revision } = reading;
    const set = world.companySets.get(id);
    if (!set) throw new Refusal("not-found", `There is no company set "${id}".`);
    return {
      set,
      companies: set.companies.map((code): Row => {
        const { name, enforced } = world.companies.get(code)!;
        return { id: code, href: companyHref(code), cells: { code, name, enforced: enforcementCell(enforced) } };
      }),
      permissions: await permissionsSelecting(reading, (selection) => selectsSet(selection, id)),
      options: companyOptions(world),
      revision,
      mayChange: await may(reading, ["update", "console.settings", "companySets"]),
    };
  },
});

export const showNewCompanySet = query({
  input: z.object({}),
  needs: ["update", "console.settings", "companySets"],
  run: (_input, { world }) => ({ options: companyOptions(world) }),
});
