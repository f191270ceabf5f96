import { expect, test } from "vitest";
import { asNewUser, createEmptyDatabase } from "@/lib/store/testing/database";
import { refusalOf } from "@/lib/testing/test-ambit";
import { checkServerSettings } from "./check-settings";
import { checkExternalDatabase } from "./external-database";

const MAIL = { AMBIT_URL: "https://ambit.example", SMTP_URL: "smtps://ambit:hunter%2F2@mail.example:465" };
const refusalFor = (environment) => refusalOf((async () => checkServerSettings(environment))());

test.each([
  {},
  { AMBIT_URL: "", AUTH_SECRET: "", SMTP_URL: "", SMTP_FROM: "" },
  { AMBIT_URL: "HTTP://[::1]:3000/ambit/", AUTH_SECRET: "x".repeat(32) },
  { ...MAIL, SMTP_FROM: '"Ambit, IT" <ambit@example.com>' },
  { ...MAIL, SMTP_URL: "smtp://me@corp.example:hunter2@relay?requireTLS=true", SMTP_FROM: "Ambit <root>" },
])("%o is accepted", (environment) => expect(checkServerSettings(environment)).toEqual([]));

test.each([
  ["AMBIT_URL", "ambit.example:3000", "does not begin with https://"],
  ["AMBIT_URL", "https://ambit.example\r", "has a space or a line break"],
  ["AMBIT_URL", "https://ambit.example:99999", "has no valid host and port"],
  ["AMBIT_URL", "https://ambit.example/?key=hunter2", "has a ? or a #"],
  ["SMTP_URL", "ambit:hunter2@mail.example", "does not begin with smtps://"],
  ["SMTP_URL", "smtp://ambit:hunter#2@mail.example", "has no valid host and port"],
  ["SMTP_URL", "smtp://ambit:25/hunter2@mail.example", "has an @ after the host"],
  ["SMTP_FROM", "hunter2", "holds no mail address"],
])("%s=%j is refused without being repeated", async (name, value, cause) => {
  const { code, message } = await refusalFor({ ...MAIL, [name]: value });
  expect([code, message]).toEqual(["invalid", expect.stringContaining(`${name} ${cause}`)]);
  expect(message).not.toContain("hunter");
});

test("all faults are named at once, and what works badly gets a warning", async () => {
  expect((await refusalFor({ AMBIT_URL: "a", SMTP_URL: "b", SMTP_FROM: "c" })).problems).toHaveLength(3);
  expect(checkServerSettings({ AUTH_SECRET: "hunter2", SMTP_FROM: "c" }).join()).toMatch(
    /^AUTH_SECRET has fewer.*no mail is sent/,
  );
  expect(checkServerSettings({ SMTP_URL: MAIL.SMTP_URL })).toEqual([expect.stringContaining("AMBIT_URL is not")]);
});

test("DATABASE_URL: a user who cannot create tables is told so, and a misread password is not shown", async () => {
  const url = await asNewUser(await createEmptyDatabase());
  expect((await refusalOf(checkExternalDatabase(url.href))).message).toMatch(/DATABASE_URL may not create tables/);
  url.pathname = "hunter2@database";
  expect((await refusalOf(checkExternalDatabase(url.href))).message).toMatch(/^(?!.*hunter).*Percent-encode/);
});
