import { z } from "zod";
import { typePlural } from "@/lib/engine/labels";
import { query } from "@/lib/guard/use-case";
import { recordsHref } from "@/lib/links";
import { isSample } from "@/lib/sample/is-sample";
import { companyChoice } from "@/lib/settings/switch-company";
import { reachableScreens, reachableTypes } from "./reachable";
import { RECORD_SCREEN_CODES } from "./screens";

/** With more types than this, those that follow another are left to the index and the palette; with still more, all are. */
const MOST_LISTED_TYPES = 10;

const GROUPS = ["Access", "Directory", "Records", "Audit", "Settings"];

/** The frame around every page: a sidebar with only what the person can use. */
export const showConsole = query({
  input: z.object({}),
  needs: "signed-in",
  async run(_input, reading) {
    const { world, actor, state } = reading;
    const types = await reachableTypes(reading);
    const listed = [types, types.filter(({ follows }) => !follows)].find(({ length }) => length <= MOST_LISTED_TYPES) ?? [];
    const items = [
      ...(await reachableScreens(reading)).map(({ offeredWith, ...screen }) => ({
        ...screen,
        count: screen.href === "/apply" ? state.pending.size : undefined,
      })),
      ...(listed.length < types.length ? [{ group: "Records", label: "All records", href: "/records", icon: "records" }] : []),
      ...types.map((type) => ({
        group: "Records",
        label: typePlural(type),
        href: recordsHref(type.id),
        icon: "records",
        codes: RECORD_SCREEN_CODES.get(type.id),
        paletteOnly: !listed.includes(type),
      })),
    ];
    const { name, email, roles } = world.people.get(actor.id)!;
    return {
      person: { name, note: roles.map((role) => world.roles.get(role)?.name ?? role).join(", ") || email },
      navigation: [
        { items: [{ label: "Home", href: "/", icon: "home" }] },
        ...GROUPS.map((label) => ({ label, items: items.filter(({ group }) => group === label) })).filter(
          (group) => group.items.length > 0,
        ),
      ],
      company: await companyChoice(reading),
      isSample: await isSample(reading),
    };
  },
});
