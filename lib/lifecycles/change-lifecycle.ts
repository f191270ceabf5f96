import { z } from "zod";
import { deleteEntry, saveEntry } from "@/lib/editing/change-entry";
import { startedFrom } from "@/lib/editing/refuse-stale";
import { relocating } from "@/lib/editing/write-form";
import { command } from "@/lib/guard/use-case";
import { parse } from "@/lib/model/parse";
import { code } from "@/lib/model/values";
import { refuseProblems, type Problem } from "@/lib/refusal";
import { entriesInput } from "./entries-input";
import { lifecycleHref } from "./links";

const named = { id: z.string().trim().default(""), label: z.string().trim().default("") };

/** What has no id yet gets one from its name: "In review" becomes `in-review`. */
const withId = <Named extends { id: string; label: string }>(written: Named): Named => ({
  ...written,
  id: written.id || written.label.toLowerCase().replace(/\s+/g, "-"),
});

const form = z.object({
  ...named,
  enforceLocking: z.boolean(),
  states: z.array(
    z.object({ ...named, entries: z.unknown(), signatures: z.array(z.looseObject(named).transform(withId)) }).transform(withId),
  ),
  startedFrom: startedFrom.optional(),
});

const unnamed = (items: readonly { id: string }[], pathOf: (index: number) => (string | number)[]): Problem[] =>
  items.flatMap(({ id }, index) => (id ? [] : { path: [...pathOf(index), "label"], message: "Give it a name." }));

export const saveLifecycle = command({
  action: "lifecycle.save",
  input: form.transform(withId),
  needs: ["update", "console.policy"],
  async run({ id, startedFrom: revision, ...content }, change) {
    const { states } = content;
    // The form shows one state at a time, so each problem says which state it is in.
    function inItsState(problem: Problem): Problem {
      const [key, index] = problem.path ?? [];
      return key === "states" && typeof index === "number"
        ? { ...problem, place: `State ${states[index]!.label || states[index]!.id || index + 1}` }
        : problem;
    }
    const done = await relocating(async () => {
      refuseProblems([
        ...unnamed([{ id }], () => []),
        ...unnamed(states, (index) => ["states", index]),
        ...states.flatMap(({ signatures }, state) => unnamed(signatures, (index) => ["states", state, "signatures", index])),
      ]);
      const read = parse(z.looseObject({ states: z.array(z.looseObject({ entries: entriesInput })) }), content);
      return saveEntry(change, "lifecycles", { id }, read, revision);
    }, inItsState);
    return { ...done, result: lifecycleHref(id) };
  },
});

export const deleteLifecycle = command({
  action: "lifecycle.delete",
  input: z.object({ id: code, startedFrom }),
  needs: ["update", "console.policy"],
  run: ({ id, startedFrom: revision }, change) => deleteEntry(change, "lifecycles", { id }, revision),
});
