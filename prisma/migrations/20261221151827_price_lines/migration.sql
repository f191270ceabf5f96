-- CreateTable
CREATE TABLE "price_line" (
    "listType" TEXT NOT NULL DEFAULT 'b2b.price-list',
    "list" TEXT NOT NULL,
    "item" TEXT NOT NULL,
    "unit" TEXT NOT NULL,
    "quantity" DECIMAL(21,6) NOT NULL,
    "price" DECIMAL(21,6) NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "price_line_pkey" PRIMARY KEY ("list","item","unit","quantity")
);

-- CreateTable
CREATE TABLE "price_line_history" (
    "list" TEXT NOT NULL,
    "item" TEXT NOT NULL,
    "unit" TEXT NOT NULL,
    "quantity" DECIMAL(21,6) NOT NULL,
    "price" DECIMAL(21,6) NOT NULL,
    "since" INTEGER NOT NULL,
    "until" INTEGER NOT NULL,
    "replaced" BOOLEAN NOT NULL,

    CONSTRAINT "price_line_history_pkey" PRIMARY KEY ("list","until","item","unit","quantity")
);

-- AddForeignKey
ALTER TABLE "price_line" ADD CONSTRAINT "price_line_listType_list_fkey" FOREIGN KEY ("listType", "list") REFERENCES "stored_record"("type", "id") ON DELETE CASCADE ON UPDATE NO ACTION;

ALTER TABLE "price_line" ALTER "listType" TYPE text COLLATE "C", ALTER "list" TYPE text COLLATE "C",
  ALTER "item" TYPE text COLLATE "C", ALTER "unit" TYPE text COLLATE "C";
ALTER TABLE "price_line_history" ALTER "list" TYPE text COLLATE "C", ALTER "item" TYPE text COLLATE "C", ALTER "unit" TYPE text COLLATE "C";

ALTER TABLE "price_line" ADD CONSTRAINT "price_line_is_sound" CHECK ("listType" = 'b2b.price-list' AND "quantity" >= 0 AND "price" >= 0);

-- It also runs for the lines that go with a deleted list.
CREATE FUNCTION keep_old_price_lines() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "price_line_history" ("list", "item", "unit", "quantity", "price", "since", "until", "replaced")
  SELECT "list", "item", "unit", "quantity", "price", "revision", current_revision(), TG_OP = 'UPDATE' FROM old_rows
  WHERE "revision" < current_revision();
  RETURN NULL;
END $$;

CALL keep_history('price_line', 'keep_old_price_lines');
CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON "price_line_history" EXECUTE FUNCTION refuse_rewrite();

-- Every version of every line, as in "record_version".
CREATE VIEW "price_line_version" AS
  SELECT "list", "item", "unit", "quantity", "price", "revision" AS "since", 2147483647 AS "until" FROM "price_line"
  UNION ALL
  SELECT "list", "item", "unit", "quantity", "price", "since", "until" FROM "price_line_history";
