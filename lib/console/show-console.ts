import { z } from "zod";
import { directoryWords } from "@/lib/directory/directory-words";
import { ownProfileHref } from "@/lib/directory/list-organizations";
import { typePlural } from "@/lib/engine/labels";
import type { RecordType } from "@/lib/engine/model";
import { may } from "@/lib/guard/authorize";
import { inDefinitionCompany } from "@/lib/guard/definition-company";
import { query, type Reading } from "@/lib/guard/use-case";
import { firstResultHref, firstSteps } from "@/lib/home/first-steps";
import { recordsHref } from "@/lib/links";
import { MAY_ASK } from "@/lib/questions/question";
import { isSample } from "@/lib/sample/is-sample";
import { companyChoice } from "@/lib/settings/switch-company";
import { reachableScreens, reachableTypes } from "./reachable";
import { areaOf, listedAmong, RECORD_AREAS } from "./record-areas";
import { RECORD_SCREEN_CODES, type Screen } from "./screens";

type Item = Omit<Screen, "offeredWith" | "group"> & { group: string };

/** Any other group comes after the directory, in the order of its first screen. */
const [FIRST, LAST] = [
  ["Access", "Directory"],
  ["Audit", "Settings"],
];

/** Links to the types that the person can reach, by area, and to the index of them all where some are not listed. */
function recordItems(types: readonly RecordType[]): Item[] {
  const areas = RECORD_AREAS.map((area) => {
    const own = types.filter((type) => areaOf(type) === area);
    return { group: area.label, own, listed: listedAmong(area, own) };
  });
  const shortened = areas.findLast(({ own, listed }) => listed.length < own.length);
  return [
    ...areas.flatMap(({ group, own, listed }) =>
      [...new Set([...listed, ...own])].map((type) => ({
        group,
        label: typePlural(type),
        href: recordsHref(type.id),
        icon: "records",
        codes: RECORD_SCREEN_CODES.get(type.id),
        paletteOnly: !listed.includes(type),
      })),
    ),
    ...(shortened ? [{ group: shortened.group, label: "All records", href: "/records", icon: "more" }] : []),
  ];
}

/** The directory's screens in the person's own words. Someone with one organization goes straight to its profile. */
async function ownScreens(reading: Reading): Promise<Map<string, Partial<Item>>> {
  const [{ user, group }, profile] = [await directoryWords(reading), await ownProfileHref(reading)];
  return new Map<string, Partial<Item>>([
    [user.href, { label: user.plural }],
    [group.href, { label: group.plural }],
    [recordsHref("organization"), profile ? { label: "Organization profile", href: profile } : {}],
  ]);
}

/** The frame around every page: a sidebar with only what the person can use. */
export const showConsole = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    const { world, actor, state } = reading;
    const own = await ownScreens(reading);
    const items: (Item & { count?: number })[] = [
      ...(await reachableScreens(reading)).map(({ offeredWith, ...screen }) => ({
        ...screen,
        ...own.get(screen.href),
        count: screen.href === "/apply" ? state.pending.size : undefined,
      })),
      ...recordItems(await reachableTypes(reading)),
    ];
    const { name, email, roles } = world.people.get(actor.id)!;
    const mayAudit = await may(reading, MAY_ASK);
    const maintains = await may(inDefinitionCompany(reading), ["update", "console.policy"]);
    // Whoever may audit reads the whole tables instead.
    const rows = mayAudit ? [] : [...world.privilegeTables.values()].flatMap((table) => table.rows);
    const ownRow = rows.some((row) => row.roles?.some((role) => roles.includes(role)));
    const inOrder = items.toSorted((a, b) => Number(a.isLast ?? false) - Number(b.isLast ?? false));
    const groups = new Set([
      ...(mayAudit && !maintains ? ["Audit"] : []),
      ...FIRST,
      ...items.map(({ group }) => group).filter((group) => !LAST.includes(group)),
      ...LAST,
    ]);
    return {
      person: { name, note: roles.map((role) => world.roles.get(role)?.name ?? role).join(", ") || email },
      navigation: [
        {
          items: [
            { label: "Home", href: "/", icon: "home" },
            ...(ownRow ? [{ label: "What you can do", href: "/what-you-can-do", icon: "permissions" }] : []),
          ],
        },
        ...[...groups]
          .map((label) => ({ label, items: inOrder.filter(({ group }) => group === label) }))
          .filter((group) => group.items.length > 0),
      ],
      company: await companyChoice(reading),
      mayAudit,
      guide: maintains ? { steps: await firstSteps(reading), resultHref: firstResultHref(world) } : undefined,
      isSample: await isSample(reading),
    };
  },
});
