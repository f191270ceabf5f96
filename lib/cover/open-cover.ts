import { z } from "zod";
import { mayApplyOwn } from "@/lib/four-eyes/four-eyes";
import { query } from "@/lib/guard/use-case";
import { processOptions } from "@/lib/permissions/editor-choices";

export const openCover = query({
  input: z.object({ absent: z.string().catch("") }),
  needs: ["update", "console.policy"],
  async run({ absent }, reading) {
    const { world, day } = reading;
    const person = world.people.get(absent);
    return {
      absent: person && { value: person.id, label: person.name },
      processes: processOptions(world),
      mayApply: await mayApplyOwn(reading),
      day,
    };
  },
});
