import { guardPage } from "@/app/guard-page";
import { DataTable } from "@/components/data-table/data-table";
import { RolesHeader } from "@/components/roles/roles-header";
import { ScreenLevelLegend } from "@/components/roles/screen-level-legend";
import { listScreenLevels } from "@/lib/roles/list-screen-levels";

export default guardPage(listScreenLevels.show, ({ listing }) => (
  <>
    <RolesHeader current="/screen-levels" />
    <ScreenLevelLegend />
    <p className="text-muted">
      Each role that sets a level has a column. An empty cell is not set. Levels are changed on the role&apos;s page.
    </p>
    <DataTable
      listing={listing}
      noun={["screen", "screens"]}
      exportPath="/screen-levels/export"
      empty={{ title: "No screens" }}
    />
  </>
));
