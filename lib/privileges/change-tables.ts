import { z } from "zod";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { writeForm } from "@/lib/editing/write-form";
import { command } from "@/lib/guard/use-case";
import { code, optional, text } from "@/lib/model/values";
import { SHIPPED } from "@/lib/presets/shipped";
import { Refusal, refuseProblems } from "@/lib/refusal";
import { editedWorld } from "@/lib/store/state";
import { editedTable, refuseStaleCells } from "./write-table";

export const createTable = command({
  action: "privilege-table.create",
  input: z.object({ id: code, label: optional(text), type: code }),
  needs: ["update", "console.policy"],
  async run(table, change) {
    const { id } = table;
    if ([change.world, editedWorld(change.state)].some(({ privilegeTables }) => privilegeTables.has(id)))
      refuseProblems([{ path: ["id"], message: `There is already a privilege table with the code ${id}.` }]);
    await writeForm(change, { privilegeTables: [{ ...table, rows: [] }] });
    return { result: { id }, summary: `Created privilege table ${id}` };
  },
});

/** The scopes that it names stay as they are: other tables name them too. */
export const restoreTable = command({
  action: "privilege-table.restore",
  input: z.object({ id: code, startedFrom }),
  needs: ["update", "console.policy"],
  async run({ id, startedFrom: revision }, change) {
    await refuseStaleCells(change, revision, editedTable(change, id));
    const shipped = SHIPPED.privilegeTables.get(id);
    if (!shipped) throw new Refusal("conflict", "This table is your own, so there is no shipped form to restore.");
    const { changed } = await writeForm(change, { privilegeTables: [{ ...shipped }] });
    return { result: null, summary: changed ? `Restored privilege table ${id} as shipped` : null };
  },
});

export const deleteTable = command({
  action: "privilege-table.delete",
  input: z.object({ id: code, startedFrom }),
  needs: ["update", "console.policy"],
  async run({ id, startedFrom: revision }, change) {
    await refuseStaleCells(change, revision, editedTable(change, id));
    await writeForm(change, { remove: [{ type: "privilegeTable", id }] });
    return { result: null, summary: `Deleted privilege table ${id}` };
  },
});
