import { recordsHref } from "@/lib/links";
import { PRICE_LIST } from "@/lib/model/price-line";

export const PRICE_LISTS = { label: "Price lists", href: recordsHref(PRICE_LIST) };

export const belowList = ({ title, href }: { title: string; href: string }): (typeof PRICE_LISTS)[] => [
  PRICE_LISTS,
  { label: title, href },
];
