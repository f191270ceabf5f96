import { permissionHref } from "@/lib/links";

export const breadcrumbsTo = (id: string, version?: number): { label: string; href: string }[] => [
  { label: "Permissions", href: "/permissions" },
  { label: id, href: permissionHref(id, version) },
];
