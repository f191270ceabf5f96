import { z } from "zod";
import { bestOptions } from "@/lib/authorizations/search-options";
import { capitalize } from "@/lib/engine/labels";
import type { Who } from "@/lib/engine/lifecycles/model";
import { whoInWords } from "@/lib/engine/lifecycles/words";
import type { World } from "@/lib/engine/model";
import { query } from "@/lib/guard/use-case";
import type { Option } from "@/lib/listing/listing";
import { keyOfWho } from "./who";

export const whoOption = (world: World, who: Who): Option => ({
  value: keyOfWho(who),
  label: capitalize(whoInWords(world, who)),
  note: typeof who === "object" ? who.person : undefined,
});

const MOST_OF_A_KIND = 30;

/** Whom an entry or a signature can name. Programs and forms have no owner. */
export const searchWho = query({
  input: z.object({ text: z.string().max(200), withOwner: z.boolean() }),
  needs: ["update", "console.policy"],
  run({ text, withOwner }, { world }) {
    const kinds: Who[][] = [
      withOwner ? ["owner", "public"] : ["public"],
      [...world.groups.keys()].map((group) => ({ group })),
      [...world.roles.keys()].map((role) => ({ role })),
      [...world.people.keys()].map((person) => ({ person })),
    ];
    return kinds.flatMap((some) =>
      bestOptions(
        some.map((who) => whoOption(world, who)),
        text,
      ).slice(0, MOST_OF_A_KIND),
    );
  },
});
