"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { SearchBox } from "@/components/data-table/search-box";
import { withParameters } from "@/lib/links";

export function GallerySearch({ search }: { search: string }): ReactNode {
  const router = useRouter();
  const show = (text: string) => router.replace(withParameters("/templates", { search: text || undefined }), { scroll: false });
  return (
    <div className="sm:max-w-xs print:hidden">
      <SearchBox label="Search roles and tasks" value={search} onChange={show} />
    </div>
  );
}
