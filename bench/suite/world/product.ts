// What the world and its parts call without a server, as one bundle.
export { openSession } from "@/lib/auth/sessions";
export { withInstallation } from "@/lib/cli/with-installation";
export { importBundle } from "@/lib/exchange/import-bundle";
export { importFile } from "@/lib/exchange/import-file";
export { reachOf } from "@/lib/guard/authorize";
export { cookieSecret } from "@/lib/installation/memos";
export { installPresets } from "@/lib/presets/install-presets";
export { checkAccess } from "@/lib/questions/check-access";
export { findAllowedPeople, findAllowedRecords } from "@/lib/questions/find-allowed";
export { Random } from "@/lib/sample/random";
export { countRecords, findRecords } from "@/lib/store/find-records";
export { snapshotNow } from "@/lib/store/snapshot";
