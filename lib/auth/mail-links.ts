import { followedBy, type Caller } from "@/lib/guard/use-case";
import { consoleAddress } from "@/lib/installation/memos";
import { sendMails, type Delivery, type Mail } from "@/lib/mail/send-mails";
import { logEvent } from "@/lib/store/audit-log";
import { issuePasswordLink, type PasswordLink } from "./one-time-links";

export interface MailedLink extends PasswordLink {
  delivery: Delivery;
}

function mailOf({ name, email, href, hours, isReset }: PasswordLink, sender: string, address: string): Mail {
  const why = isReset
    ? `${sender} has sent you a link to choose a new password for Ambit. Your present one works until you do.`
    : `${sender} has invited you to Ambit. Open this link to choose your password.`;
  return {
    to: { name, address: email },
    subject: isReset ? "Choose a new password for Ambit" : "You are invited to Ambit",
    text: `Hello ${name},\n\n${why}\n\n${address}${href}\n\nThe link works once, within ${hours} hours. You sign in with ${email}.\n`,
  };
}

/** Mails links that are already stored. Their address is the installation's own, never one that a request claims. */
export async function mailLinks({ store, actor }: Caller, links: readonly PasswordLink[]): Promise<MailedLink[]> {
  const address = await consoleAddress(store);
  const deliveries = await sendMails(
    links.map((link) => mailOf(link, actor.name, address)),
    address,
  );
  const mailed = links.map((link, index) => ({ ...link, delivery: deliveries[index]! }));
  for (const { delivery, person, name, email } of mailed) {
    if (delivery === "off") continue;
    const summary = `${delivery === "sent" ? "Mailed" : "Could not mail"} the link of ${name} to ${email}`;
    await logEvent(store, { actor, action: `mail.${delivery}`, summary, details: { person } });
  }
  return mailed;
}

export const sendPasswordLink = followedBy(issuePasswordLink, async (link, caller) => (await mailLinks(caller, [link]))[0]!);
