import { mailLinks } from "@/lib/auth/mail-links";
import { allowsPasswords } from "@/lib/auth/methods";
import { passwordLinkFor } from "@/lib/auth/one-time-links";
import { isActive } from "@/lib/engine/world";
import { may } from "@/lib/guard/authorize";
import { command, followedBy } from "@/lib/guard/use-case";
import { addRecord } from "@/lib/records/create-record";
import { pathOfValue, postedForm } from "@/lib/records/read-form";
import { refuseProblems } from "@/lib/refusal";

const addAndIssueLink = command({
  action: "person.invite",
  input: postedForm.omit({ type: true }),
  needs: ["create", "user"],
  async run(form, change) {
    const { result, details } = await addRecord({ ...form, type: "user" }, change);
    const person = change.world.people.get(result.id)!;
    if (!person.email)
      refuseProblems([{ path: pathOfValue("email"), message: "Email is required: it is what they sign in with." }]);
    // Someone whose first day is still to come is invited then, as a link lasts only days.
    const isInvited =
      allowsPasswords() && isActive(person, change.day) && (await may(change, ["reset-password", "user", person.id]));
    return {
      result: { href: result.href, name: person.name, link: isInvited ? await passwordLinkFor(change, person) : undefined },
      summary: `Created ${isInvited ? "and invited " : ""}person ${person.name}`,
      details,
    };
  },
});

/** Creates a person as the actor's own write, with the link by which they choose a password. */
export const invitePerson = followedBy(addAndIssueLink, async ({ link, ...person }, caller) => ({
  ...person,
  link: link && (await mailLinks(caller, [link]))[0],
}));
