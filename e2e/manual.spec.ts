import { expectCommandsToRun } from "./support/manual";
import { installation, test } from "./support/test";

// Examples that need the sample run in demo.spec.ts, and the client's JavaScript in lib/client/client.test.ts.
const { ambit } = installation();

test("the manual leads from an empty installation to a filtered query in a table of one's own", async () => {
  const { DATABASE_URL } = ambit().settings;
  await expectCommandsToRun("client", ambit(), { DATABASE_URL, TICKETS_DATABASE_URL: DATABASE_URL });
});
