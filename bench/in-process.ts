// What the benchmarks call without a server, as one bundle.
export { withInstallation } from "@/lib/cli/with-installation";
export { importBundle } from "@/lib/exchange/import-bundle";
export { listRecords } from "@/lib/records/list-records";
export { showRecord } from "@/lib/records/show-record";
export { POOLS } from "@/lib/store/statement";
export { accessChanges } from "@/lib/timeline/list-access-changes";
export { duringPeriod } from "@/lib/timeline/list-during-period";
