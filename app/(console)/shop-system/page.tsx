import { guardPage } from "@/app/guard-page";
import { CardRow, VerdictList } from "@/components/rights/verdict-list";
import { countInWords } from "@/components/ui/counts";
import { PageHeader } from "@/components/ui/page-header";
import { Section } from "@/components/ui/section";
import { showShopSystem } from "@/lib/shops/show-shop-system";

export default guardPage(showShopSystem, ({ system, shops, more }) => (
  <>
    <PageHeader
      title="Shop system"
      description="What you may have the shop system do. Ambit decides these; the shop system carries them out. What you may do with an order or a customer is on its own page."
    />
    <Section title="For all shops">
      <VerdictList title="System functions" verdicts={system} />
    </Section>
    {shops.length > 0 && (
      <Section
        title="In each shop"
        description={more > 0 && `Not shown here: ${countInWords(more, ["more shop", "more shops"])}.`}
      >
        <CardRow>
          {shops.map(({ id, title, verdicts }) => (
            <VerdictList key={id} title={title} verdicts={verdicts} />
          ))}
        </CardRow>
      </Section>
    )}
  </>
));
