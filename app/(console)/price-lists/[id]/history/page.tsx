import { guardPage } from "@/app/guard-page";
import { HistoryTable } from "@/components/history/history-view";
import { ListFrame } from "@/components/pricing/list-frame";
import { ButtonLink } from "@/components/ui/button";
import { Notice } from "@/components/ui/notice";
import { historyHref } from "@/lib/links";
import { priceListHistory } from "@/lib/pricing/list-history";

export default guardPage(priceListHistory.show, ({ list, isWhole, isOneChange, ...page }) => (
  <>
    <ListFrame list={list} onHistory />
    {isOneChange ? (
      <Notice tone="neutral" action={<ButtonLink href={historyHref(list.href)}>All changes</ButtonLink>}>
        These are the lines of one change.
      </Notice>
    ) : (
      !isWhole && <p className="text-muted">This goes back to when the list was opened to you.</p>
    )}
    <HistoryTable page={page} href={historyHref(list.href)} />
  </>
));
