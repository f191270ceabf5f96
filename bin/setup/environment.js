import { fileURLToPath } from "node:url";
import path from "node:path";

/** The folder that holds Ambit's package.json. */
export const root = path.resolve(fileURLToPath(import.meta.url), "../../..");

/** Tells bundled code where Ambit is, and keeps the tools that it runs off the network. */
export function setEnvironment() {
  Object.assign(process.env, {
    AMBIT_HOME: root,
    NEXT_TELEMETRY_DISABLED: "1",
    CHECKPOINT_DISABLE: "1",
    PRISMA_HIDE_UPDATE_MESSAGE: "1",
  });
}
