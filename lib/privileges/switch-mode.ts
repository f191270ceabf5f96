import { z } from "zod";
import { refuseUnseen, seen } from "@/lib/editing/refuse-unseen";
import { writeForm } from "@/lib/editing/write-form";
import { command } from "@/lib/guard/use-case";
import { effectsOfSwitch } from "./compare-modes";

/** A setting, so it counts at once. It is carried out only with the effects that were shown. */
export const switchMode = command({
  action: "settings.switch-mode",
  input: z.object({ multiTenant: z.boolean(), seen }),
  needs: ["update", "console.settings"],
  async run({ multiTenant, seen }, change) {
    const effects = effectsOfSwitch(change.world, multiTenant);
    refuseUnseen(effects, seen);
    const { changed } = await writeForm(change, { settings: { multiTenant } });
    const summary = `Switched to ${multiTenant ? "multi-tenant" : "on-premises"} mode`;
    return { result: null, summary: changed ? summary : null, details: { effects } };
  },
});
