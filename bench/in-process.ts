// What the benchmarks call without a server, as one bundle.
export { withInstallation } from "@/lib/cli/with-installation";
export { importBundle } from "@/lib/exchange/import-bundle";
export { listRecords } from "@/lib/records/list-records";
export { showRecord } from "@/lib/records/show-record";
export { accessChanges } from "@/lib/timeline/list-access-changes";
export { duringPeriod } from "@/lib/timeline/list-during-period";
export { copyPermissions } from "@/lib/copying/copy-permissions";
export { previewCopy } from "@/lib/copying/preview-copy";
export { listConflicts } from "@/lib/duties/list-conflicts";
export { listImpact } from "@/lib/impact/list-impact";
export { applyChanges } from "@/lib/policy/apply-changes";
export { checkerFor } from "@/lib/engine/checker";
export { situationOf } from "@/lib/store/decide";
export { loadRecords } from "@/lib/store/find-records";
export { snapshotNow } from "@/lib/store/snapshot";
