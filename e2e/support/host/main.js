import { importBundled } from "../../../bin/setup/bundle.js";
import { prepared } from "../../../bin/setup/prepare.js";

await prepared(() => importBundled("e2e-host", "e2e/support/host/serve-in-turn.ts"));
