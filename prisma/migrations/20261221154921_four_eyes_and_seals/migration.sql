-- AlterTable
ALTER TABLE "settings" ADD COLUMN     "fourEyes" BOOLEAN NOT NULL DEFAULT false;

-- CreateIndex
CREATE INDEX "price_line_revision_idx" ON "price_line"("revision");

-- CreateIndex
CREATE INDEX "price_line_history_until_idx" ON "price_line_history"("until");
