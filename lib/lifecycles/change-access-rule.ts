import { z } from "zod";
import { deleteEntry, saveEntry } from "@/lib/editing/change-entry";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { command } from "@/lib/guard/use-case";
import { ruleIdentity } from "@/lib/model/lifecycles";
import { entriesInput } from "./entries-input";
import { accessRuleHref } from "./links";

export const saveAccessRule = command({
  action: "access-rule.save",
  input: z.object({ ...ruleIdentity, entries: entriesInput, startedFrom: startedFrom.optional() }),
  needs: ["update", "console.policy"],
  run: async ({ on, name, entries, startedFrom: revision }, change) => ({
    ...(await saveEntry(change, "accessRules", { on, name }, { entries }, revision)),
    result: accessRuleHref({ on, name }),
  }),
});

export const deleteAccessRule = command({
  action: "access-rule.delete",
  input: z.object({ ...ruleIdentity, startedFrom }),
  needs: ["update", "console.policy"],
  run: ({ on, name, startedFrom: revision }, change) => deleteEntry(change, "accessRules", { on, name }, revision),
});
