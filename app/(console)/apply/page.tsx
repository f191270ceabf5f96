import { guardPage } from "@/app/guard-page";
import { ApplyButtons } from "@/components/policy/apply-buttons";
import { FourEyesNotices } from "@/components/policy/four-eyes-notices";
import { PendingTable } from "@/components/policy/pending-table";
import { PageHeader } from "@/components/ui/page-header";
import { listPendingChanges } from "@/lib/policy/list-pending-changes";

export default guardPage(listPendingChanges.show, (page) => {
  const { listing, count, summary, last, seen, own, switchesOff, mayApply, mayDiscard } = page;
  const shared = { seen, mayApply, mayDiscard };
  const hidden = count - listing.total;
  return (
    <>
      <PageHeader
        title="Apply"
        description="Changes to permissions, privilege tables and lifecycles count only once they are applied."
        actions={
          count > 0 && (
            <ApplyButtons
              {...shared}
              only={own?.others}
              what={count === 1 ? "the pending change" : `all ${count.toLocaleString("en")} pending changes`}
              summary={
                hidden ? `${summary}. This includes ${hidden.toLocaleString("en")} that your search or filters hide` : summary
              }
            />
          )
        }
      />
      <FourEyesNotices own={own} switchesOff={switchesOff} />
      <PendingTable {...shared} mayApply={mayApply && own?.others.length !== 0} listing={listing} last={last} />
    </>
  );
});
