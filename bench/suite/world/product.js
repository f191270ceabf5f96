import { importBundled } from "../../../bin/setup/bundle.js";

export const product = await importBundled("bench-world", "bench/suite/world/product.ts");

/** Does some work as the operator of the installation in a folder. */
export const inInstallation = (data, work) => product.withInstallation({ data, ignoreDatabaseUrl: true }, work);
