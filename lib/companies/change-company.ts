import { z } from "zod";
import { deleteEntry, saveEntry } from "@/lib/editing/change-entry";
import { command } from "@/lib/guard/use-case";
import { namedInput } from "./named-input";

export const saveCompany = command({
  action: "company.save",
  input: z.object({ ...namedInput, enforced: z.boolean() }),
  needs: ["update", "console.settings"],
  async run({ id, startedFrom, ...company }, change) {
    const switched = company.enforced !== (change.world.companies.get(id)?.enforced ?? true);
    const { result, summary } = await saveEntry(change, "companies", { id }, company, startedFrom);
    return { result, summary: switched ? `${summary}: permissions are ${company.enforced ? "now" : "not"} enforced` : summary };
  },
});

export const deleteCompany = command({
  action: "company.delete",
  input: z.object(namedInput).omit({ name: true }),
  needs: ["update", "console.settings"],
  run: ({ id, startedFrom }, change) => deleteEntry(change, "companies", { id }, startedFrom),
});
