import { usePathname, useRouter, useSearchParams } from "next/navigation";
import { useOptimistic, useTransition } from "react";
import type { ListingQuery } from "@/lib/listing/listing";
import { writeListingQuery } from "@/lib/listing/listing-query";

/** Changes part of the query. Unless the change names a page, it goes back to the first. */
export type ChangeQuery = (change: Partial<ListingQuery>) => void;

/** The query as the user last left it. It runs ahead of the server's answer, so that quick changes add up. */
export function useUrlQuery(answered: ListingQuery): { query: ListingQuery; change: ChangeQuery; pending: boolean } {
  const router = useRouter();
  const pathname = usePathname();
  const current = useSearchParams();
  const [query, setQuery] = useOptimistic(answered);
  const [pending, startTransition] = useTransition();

  const change: ChangeQuery = (changed) =>
    startTransition(() => {
      const next = { ...query, page: 1, ...changed };
      setQuery(next);
      const href = `${pathname}?${writeListingQuery(next, current)}`;
      // Refining a search should not fill the browser's history.
      if (query.search && changed.search) router.replace(href, { scroll: false });
      else router.push(href, { scroll: false });
    });

  return { query, change, pending };
}
