import { z } from "zod";
import { deleteEntry, saveEntry } from "@/lib/editing/change-entry";
import { command } from "@/lib/guard/use-case";
import { code } from "@/lib/model/values";
import { namedInput } from "./named-input";

export const saveCompanySet = command({
  action: "company-set.save",
  input: z.object({ ...namedInput, companies: z.array(code) }),
  needs: ["update", "console.settings", "companySets"],
  run: ({ id, startedFrom, ...set }, change) => saveEntry(change, "companySets", { id }, set, startedFrom),
});

export const deleteCompanySet = command({
  action: "company-set.delete",
  input: z.object(namedInput).omit({ name: true }),
  needs: ["update", "console.settings", "companySets"],
  run: ({ id, startedFrom }, change) => deleteEntry(change, "companySets", { id }, startedFrom),
});
