import { z } from "zod";
import { relocating, writeForm } from "@/lib/editing/write-form";
import { listInWords } from "@/lib/engine/labels";
import { reachOf } from "@/lib/guard/authorize";
import { command, query } from "@/lib/guard/use-case";
import { code, setOf } from "@/lib/model/values";
import { findOptions, typedText } from "@/lib/records/search-options";
import { findAllVisible, storedType } from "@/lib/records/stored-type";
import { findRole } from "./find-role";

/** Gives a role to people, or with `holds: false` takes it from them. Each is checked as an edit of that person. */
export const changeHolders = command({
  action: "role.change-holders",
  input: z.object({
    role: code,
    people: setOf(code).refine((ids) => ids.length > 0, "Choose at least one person."),
    holds: z.boolean(),
  }),
  needs: ["update", "role"],
  async run({ role, people, holds }, change) {
    const reading = { ...change.before, actor: change.actor };
    const { name } = await findRole(reading, role);
    const type = storedType(reading.world, "user");
    const changed = (await findAllVisible(reading, type, people))
      .map(({ id }) => reading.world.people.get(id)!)
      .filter(({ roles }) => roles.includes(role) !== holds);
    const edits = changed.map(({ id, roles }) => ({
      id,
      roles: holds ? [...roles, role] : roles.filter((each) => each !== role),
    }));
    await relocating(
      () => writeForm(change, { mode: "merge", people: edits }),
      ({ message }) => ({ path: ["people"], message }),
    );
    const names = changed.map((person) => person.name);
    const summary = `${holds ? "Gave" : "Took"} role ${name} ${holds ? "to" : "from"} ${listInWords(names, "and")}`;
    return { result: null, summary: changed.length ? summary : null, details: { role, people: changed.map(({ id }) => id) } };
  },
});

export const searchPossibleHolders = query({
  input: typedText,
  needs: ["update", "role"],
  run: async (text, reading) => findOptions(reading, "user", await reachOf(reading, "administer", "user"), text),
});
