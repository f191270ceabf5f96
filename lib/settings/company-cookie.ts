import { cookies } from "next/headers";

const NAME = "ambit-company";

/** The choice names its person, so that the next one to sign in at this browser starts in the definition company. */
const prefixFor = (person: string): string => `${encodeURIComponent(person)}:`;

export async function companyInCookie(person: string): Promise<string | undefined> {
  const value = (await cookies()).get(NAME)?.value;
  return value?.startsWith(prefixFor(person)) ? value.slice(prefixFor(person).length) : undefined;
}

/** Without a company, the person is in the definition company, whichever that comes to be. */
export async function setCompanyCookie({ person, company }: { person: string; company?: string }): Promise<void> {
  const jar = await cookies();
  if (company === undefined) jar.delete(NAME);
  else jar.set(NAME, prefixFor(person) + company, { httpOnly: true, sameSite: "lax", path: "/" });
}
