import { log } from "@/lib/logging/log";

export interface Mail {
  to: { name: string; address: string };
  subject: string;
  text: string;
}

/** `off`: this installation sends no mail. */
export type Delivery = "off" | "sent" | "failed";

/** Someone is waiting for the answer. The URL's own parameters can set others. */
const TIMEOUTS_MS = { dnsTimeout: 5_000, connectionTimeout: 5_000, greetingTimeout: 10_000, socketTimeout: 20_000 };

/** These are about one mail. After any other fault the server is not tried again for the rest. */
const ABOUT_ONE_MAIL = ["EENVELOPE", "EMESSAGE"];

export const sendsMail = (): boolean => Boolean(process.env.SMTP_URL);

async function openTransport(written: string) {
  const url = URL.canParse(written) ? new URL(written) : undefined;
  // Without a host, the library would choose one itself.
  if (!url?.hostname || !/^smtps?:$/.test(url.protocol))
    throw new Error("SMTP_URL is not like smtp://HOST:PORT or smtps://HOST:PORT.");
  for (const [name, value] of Object.entries(TIMEOUTS_MS))
    if (!url.searchParams.has(name)) url.searchParams.set(name, String(value));
  return (await import("nodemailer")).createTransport(url.href);
}

/** Sends through SMTP_URL, and never throws. The cause of a failure names the server, so it goes to the operator's log only. */
export async function sendMails(mails: readonly Mail[], consoleAddress: string): Promise<Delivery[]> {
  const deliveries = mails.map((): Delivery => (sendsMail() ? "failed" : "off"));
  for (const [index, mail] of sendsMail() ? mails.entries() : []) {
    try {
      const from = process.env.SMTP_FROM || { name: "Ambit", address: `ambit@${new URL(consoleAddress).hostname}` };
      await (await openTransport(process.env.SMTP_URL!)).sendMail({ ...mail, from });
      deliveries[index] = "sent";
    } catch (error) {
      log.error("A mail was not sent", { to: mail.to.address, error });
      if (!ABOUT_ONE_MAIL.includes((error as NodeJS.ErrnoException).code ?? "")) break;
    }
  }
  return deliveries;
}
