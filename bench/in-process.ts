// What bench/products.js calls, as one bundle.
export { withInstallation } from "@/lib/cli/with-installation";
export { importBundle } from "@/lib/exchange/import-bundle";
export { listRecords } from "@/lib/records/list-records";
export { showRecord } from "@/lib/records/show-record";
export { POOLS } from "@/lib/store/statement";
