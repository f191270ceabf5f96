import type { IconName } from "@/components/ui/icon";

export interface NavigationItem {
  label: string;
  href: string;
  icon: IconName;
  /** How much is waiting there. Zero is not shown. */
  count?: number;
  /** Screen codes by which the palette finds it too. */
  codes?: readonly string[];
  /** Other addresses at which it is the current one. */
  covers?: readonly string[];
  paletteOnly?: boolean;
}

export interface NavigationGroup {
  /** A group without a label has no heading. */
  label?: string;
  items: readonly NavigationItem[];
}

export interface SearchResult {
  label: string;
  note?: string;
  href: string;
  group: string;
}

/** The longest of the hrefs that the path is at or below. */
export const currentHref = (hrefs: readonly string[], pathname: string): string | undefined =>
  hrefs.filter((href) => `${pathname}/`.startsWith(`${href.split("?")[0]}/`)).sort((a, b) => b.length - a.length)[0];

/** About as many links as a laptop's window holds. */
const MOST_UNFOLDED = 20;

/** The groups that start folded: in a long sidebar, all but the first, which is the person's own work, and the current one. */
export function foldedAtFirst(groups: readonly NavigationGroup[], current: string | undefined): string[] {
  if (groups.flatMap(({ items }) => items).length <= MOST_UNFOLDED) return [];
  return groups
    .filter(({ label }) => label)
    .slice(1)
    .flatMap(({ label, items }) => (items.some(({ href }) => href === current) ? [] : label!));
}
