// Generates the Prisma client, with no downloaded engine.
import { prepared } from "../bin/setup/prepare.js";
import { ensureClient } from "../bin/setup/prisma-client.js";

await prepared(() => ensureClient({ force: true }));
