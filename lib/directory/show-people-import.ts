import { z } from "zod";
import { offeredKind } from "@/lib/exchange/show-exchange";
import { importerOf, kindNamed } from "@/lib/exchange/tables/kinds";
import { query } from "@/lib/guard/use-case";
import { directoryWords } from "./directory-words";
import { startingRoles } from "./starting-roles";

/** The import of people alone, for those who have no Import and Export screen. */
export const showPeopleImport = query({
  input: z.object({}),
  needs: ["create", "user"],
  async run(_input, reading) {
    const { user } = await directoryWords(reading);
    const kind = offeredKind(await importerOf(reading), kindNamed(reading.world, "people"));
    return {
      type: user,
      kind: { ...kind, label: user.plural },
      roles: (await startingRoles(reading)).map((role) => reading.world.roles.get(role)!.name),
    };
  },
});
