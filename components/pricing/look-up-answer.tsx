import type { ReactNode } from "react";
import { SimpleTable } from "@/components/data-table/simple-table";
import { countInWords } from "@/components/ui/counts";
import { EmptyState } from "@/components/ui/empty-state";
import { Link } from "@/components/ui/link";
import { Notice } from "@/components/ui/notice";
import { Card, Section } from "@/components/ui/section";
import type { ResultOf } from "@/lib/guard/use-case";
import { withParameters } from "@/lib/links";
import type { Column } from "@/lib/listing/listing";
import type { lookUpPrice } from "@/lib/pricing/look-up-price";
import type { Quote } from "@/lib/pricing/price-in-steps";

const STEPS: Column[] = [
  { id: "step", label: "Step" },
  { id: "change", label: "Change", look: "number" },
  { id: "price", label: "Price", look: "number" },
];

const PASSED_OVER: Column[] = [
  { id: "list", label: "Price list" },
  { id: "owner", label: "Owner" },
  { id: "unit", label: "Unit" },
  { id: "why", label: "Why not" },
];

function QuoteCard({ quote, item, quantity }: { quote: Quote; item: string; quantity: string }) {
  const { list, owner, unit, price, total, steps, notes } = quote;
  return (
    <Card className="grid items-start gap-x-8 gap-y-3 lg:grid-cols-[18rem_minmax(0,1fr)]">
      <div className="wrap-anywhere">
        <h2 className="font-semibold">
          <Link href={withParameters(list.href, { q: item })} className="link">
            {list.title}
          </Link>
        </h2>
        <p className="text-muted">{owner}</p>
        <p className="mt-3">
          <span className="text-2xl font-semibold tracking-tight tabular-nums">{price}</span>{" "}
          <span className="text-muted">per {unit || "unit"}</span>
        </p>
        <p className="text-muted tabular-nums">
          {total} for {quantity} {unit}
        </p>
      </div>
      <div className="min-w-0 space-y-2">
        <SimpleTable label={`Steps to the price on ${list.title}`} columns={STEPS} rows={steps} />
        {notes.map((note, index) => (
          <p key={index} className="wrap-anywhere text-muted">
            {note}
          </p>
        ))}
      </div>
    </Card>
  );
}

export function LookUpAnswer({
  page: { asked, answer, problem, isForOther },
}: {
  page: ResultOf<typeof lookUpPrice>;
}): ReactNode {
  if (problem) return <Notice tone="danger">{problem}</Notice>;
  if (!answer)
    return (
      <EmptyState
        icon="search"
        title="Choose an item"
        description="Each list that has it gives a price, with the steps that lead there."
      />
    );
  const { quotes, passedOver, more } = answer;
  return (
    <>
      {isForOther && (
        <Notice>This uses only the lists and adjustments that you maintain. That organization may have others.</Notice>
      )}
      {quotes.length === 0 && (
        <EmptyState
          icon="prices"
          title={`No price for ${asked.item} on ${asked.date}`}
          description={
            passedOver.length
              ? "The lists below have the item, but give no price."
              : "No list has this item. Its code must match exactly."
          }
        />
      )}
      {quotes.map((quote, index) => (
        <QuoteCard key={index} quote={quote} item={asked.item} quantity={asked.quantity} />
      ))}
      {passedOver.length > 0 && (
        <Section title="Lists that give no price">
          <SimpleTable label="Lists that give no price" columns={PASSED_OVER} rows={passedOver} />
        </Section>
      )}
      {more > 0 && <Notice tone="warning">{countInWords(more, ["more result is", "more results are"])} not shown.</Notice>}
    </>
  );
}
