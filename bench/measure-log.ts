import { importBundle } from "@/lib/exchange/import-bundle";
import { listFindings } from "@/lib/findings/list-findings";
import { listEntries } from "@/lib/log/list-entries";
import { showEntry } from "@/lib/log/show-entry";
import { verifyLog } from "@/lib/log/verify-log";
import { COMMAND_LINE } from "@/lib/model/actor";
import { installPresets } from "@/lib/presets/install-presets";
import { commit } from "@/lib/store/commit";
import { openThrowaway } from "@/lib/store/embedded/open-throwaway";
import { migrate } from "@/lib/store/migrate";
import { execute } from "@/lib/store/statement";
import { closeStore, openStore, type Store } from "@/lib/store/store";

const [RULES, ITEMS] = [3_500, 1_600];

async function timed(label: string, work: () => Promise<unknown>): Promise<void> {
  const start = performance.now();
  await work();
  console.log(`${label}: ${Math.round(performance.now() - start)} ms`);
}

/** Times what a commit takes once its work is done, which is mostly the seal. */
async function sealed(store: Store, label: string, sql: string): Promise<void> {
  let [start, written] = [0, 0];
  await commit(store, COMMAND_LINE, "import", async ({ db }) => {
    start = performance.now();
    await execute(db, () => sql);
    written = performance.now();
    return { result: null, summary: label };
  });
  console.log(
    `${label}: ${Math.round(written - start)} ms to write, ${Math.round(performance.now() - written)} ms to seal and commit`,
  );
}

function assignments(): object {
  const people = Array.from({ length: RULES }, (_, index) => `P${index}`);
  const values = (index: number): string[] => Array.from({ length: 30 }, (_, step) => `I${(index + step * 7) % ITEMS}`);
  return {
    ambit: 1,
    people: people.map((id) => ({ id, employee: true })),
    records: Array.from({ length: ITEMS }, (_, index) => ({ type: "erp.item", id: `I${index}`, fields: { company: "1" } })),
    permissions: people.map((id, index) => ({
      ...{ id, kind: "assigned-rule", process: "item" },
      rules: [{ attribute: "item", values: values(index), level: "use" }],
    })),
    authorizations: people.map((person) => ({ person, permissions: [person] })),
  };
}

export async function measure(records: number): Promise<void> {
  const server = await openThrowaway();
  await migrate(server.url);
  const store = openStore(server.url);
  const caller = { store, actor: COMMAND_LINE };
  const small = (): Promise<void> =>
    sealed(store, "one record", "UPDATE stored_record SET name = name || '!' WHERE type = 'erp.item' AND id = 'I1'");
  try {
    await installPresets(store);
    await importBundle(caller, { document: assignments(), apply: true });
    await listEntries.show(caller);
    await timed(`findings of ${RULES} assigned rules`, () => listFindings.show(caller));
    await timed("the same, again", () => listFindings.show(caller));
    await small();
    await timed("the same, after a record changed", () => listFindings.show(caller));
    await sealed(
      store,
      `${records} records`,
      `INSERT INTO stored_record (type, id, code, scope, name, fields) SELECT 'erp.project', 'R' || n, 'R' || n, '1', 'Project ' || n,
        jsonb_build_object('company', '["1"]'::jsonb, 'status', jsonb_build_array('S' || n % 9)) FROM generate_series(1, ${records}) n`,
    );
    await execute(store.db, () => "ANALYZE");
    await small();
    await timed("verify", async () => console.log(`${(await verifyLog(store)).faults.length} faults`));
    await timed("the import's entry", () => showEntry.show(caller, { number: "4" }));
    await timed("search for one record", () => listEntries.show(caller, { q: "R77" }));
  } finally {
    await closeStore(store);
    await server.close();
  }
}
