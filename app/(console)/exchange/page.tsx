import { guardPage } from "@/app/guard-page";
import { ExportPanel } from "@/components/exchange/export-panel";
import { ImportPanel } from "@/components/exchange/import-panel";
import { PageHeader } from "@/components/ui/page-header";
import { Section } from "@/components/ui/section";
import { showExchange } from "@/lib/exchange/show-exchange";

export default guardPage(showExchange, ({ exportable, importable, mayImportBundle, chosen, createMissing }) => (
  <>
    <PageHeader title="Import and Export" />
    {importable.length > 0 && (
      <Section
        title="Import"
        description="You see what a file would change before anything is saved. It goes in whole or not at all."
      >
        <ImportPanel
          key={chosen}
          kinds={importable}
          mayImportBundle={mayImportBundle}
          chosen={chosen}
          addsMissing={createMissing}
        />
      </Section>
    )}
    <Section title="Export" description="What you export imports back unchanged. Each export is noted in the audit log.">
      <ExportPanel key={chosen} kinds={exportable} chosen={chosen} />
    </Section>
  </>
));
