// A process that opens an installation, prints its URL, and closes it when its input ends.
import { text } from "node:stream/consumers";
import { openInstallation } from "../open-installation";

const installation = await openInstallation({ data: process.argv[2]!, ignoreDatabaseUrl: true });
console.log(installation.databaseUrl);
await text(process.stdin);
await installation.close();
