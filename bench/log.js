// Times the log's seals, verification and screens, and the findings, in a throwaway database.
// node bench/log.js [RECORDS]
import { importBundled } from "../bin/setup/bundle.js";
import "../bin/setup/environment.js";

const { measure } = await importBundled("bench-log", "bench/measure-log.ts");
await measure(Number(process.argv[2] ?? 1_000_000));
