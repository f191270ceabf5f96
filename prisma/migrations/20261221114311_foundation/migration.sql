-- The revision that this transaction writes. A write that has taken none is refused, so none can escape the history.
CREATE FUNCTION current_revision() RETURNS integer LANGUAGE plpgsql STABLE AS $$
DECLARE
  taken text := nullif(current_setting('ambit.revision', true), '');
BEGIN
  IF taken IS NULL THEN
    RAISE EXCEPTION 'This table is written only within a revision.';
  END IF;
  RETURN taken::integer;
END $$;

-- CreateTable
CREATE TABLE "revision" (
    "number" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "entriesRevision" INTEGER NOT NULL,

    CONSTRAINT "revision_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "audit_entry" (
    "number" INTEGER NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL,
    "revision" INTEGER,
    "actorKind" TEXT NOT NULL,
    "actorId" TEXT NOT NULL,
    "actorName" TEXT NOT NULL,
    "action" TEXT NOT NULL,
    "summary" TEXT NOT NULL,
    "details" JSON NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "audit_entry_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "entry_history" (
    "number" BIGSERIAL NOT NULL,
    "table" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "since" INTEGER NOT NULL,
    "until" INTEGER NOT NULL,
    "row" JSON NOT NULL,

    CONSTRAINT "entry_history_pkey" PRIMARY KEY ("number")
);

-- CreateTable
CREATE TABLE "stored_record" (
    "type" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "scope" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fields" JSONB NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "stored_record_pkey" PRIMARY KEY ("type","id")
);

-- CreateTable
CREATE TABLE "record_history" (
    "type" TEXT NOT NULL,
    "id" TEXT NOT NULL,
    "code" TEXT NOT NULL,
    "scope" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fields" JSONB NOT NULL,
    "since" INTEGER NOT NULL,
    "until" INTEGER NOT NULL,

    CONSTRAINT "record_history_pkey" PRIMARY KEY ("type","id","since")
);

-- CreateTable
CREATE TABLE "settings" (
    "id" TEXT NOT NULL,
    "timeZone" TEXT NOT NULL,
    "enabled" BOOLEAN NOT NULL,
    "processes" JSON NOT NULL,
    "definitionCompany" TEXT,
    "defaultScreenLevel" TEXT NOT NULL,
    "buyerOnRequisitionLine" BOOLEAN NOT NULL,
    "multiTenant" BOOLEAN NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "settings_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "process" (
    "id" TEXT NOT NULL,
    "label" TEXT NOT NULL,
    "documents" TEXT[],
    "attributes" TEXT[],
    "own" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "process_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "record_type" (
    "id" TEXT NOT NULL,
    "label" TEXT,
    "plural" TEXT,
    "governedBy" TEXT NOT NULL,
    "stored" BOOLEAN NOT NULL,
    "fields" JSON NOT NULL,
    "freeFields" JSON,
    "process" TEXT,
    "attributes" JSON,
    "follows" TEXT,
    "overrides" JSON,
    "writeLevel" TEXT,
    "defaultScreenLevel" TEXT,
    "tasks" JSON,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "record_type_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "company" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "enforced" BOOLEAN NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "company_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "company_set" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "companies" TEXT[],
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "company_set_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "organization" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "fields" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "organization_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "role" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "area" TEXT,
    "screens" JSON NOT NULL,
    "fields" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "role_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "person" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "email" TEXT,
    "phone" TEXT,
    "organization" TEXT,
    "department" TEXT,
    "employee" BOOLEAN NOT NULL,
    "disabled" BOOLEAN NOT NULL,
    "from" DATE,
    "to" DATE,
    "roles" TEXT[],
    "shops" TEXT[],
    "tenants" TEXT[],
    "fields" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "person_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "group" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "organization" TEXT,
    "manager" TEXT,
    "members" TEXT[],
    "fields" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "group_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "administration_line" (
    "id" TEXT NOT NULL,
    "person" TEXT NOT NULL,
    "kind" TEXT NOT NULL,
    "access" TEXT NOT NULL,
    "active" BOOLEAN NOT NULL,
    "from" DATE,
    "to" DATE,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "administration_line_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "permission" (
    "id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "kind" TEXT NOT NULL,
    "description" TEXT,
    "status" TEXT NOT NULL,
    "expired" BOOLEAN NOT NULL,
    "from" DATE,
    "to" DATE,
    "process" TEXT NOT NULL,
    "documents" JSON,
    "companies" JSON,
    "rules" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "permission_pkey" PRIMARY KEY ("id","version")
);

-- CreateTable
CREATE TABLE "authorization" (
    "id" TEXT NOT NULL,
    "version" INTEGER NOT NULL,
    "person" TEXT,
    "group" TEXT,
    "description" TEXT,
    "status" TEXT NOT NULL,
    "expired" BOOLEAN NOT NULL,
    "from" DATE,
    "to" DATE,
    "permissions" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "authorization_pkey" PRIMARY KEY ("id","version")
);

-- CreateTable
CREATE TABLE "scope" (
    "id" TEXT NOT NULL,
    "label" TEXT,
    "when" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "scope_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "privilege_table" (
    "id" TEXT NOT NULL,
    "label" TEXT,
    "type" TEXT NOT NULL,
    "rows" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "privilege_table_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "pending_change" (
    "id" TEXT NOT NULL,
    "collection" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "entry" JSON,
    "author" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "pending_change_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "password" (
    "person" TEXT NOT NULL,
    "hash" TEXT NOT NULL,

    CONSTRAINT "password_pkey" PRIMARY KEY ("person")
);

-- CreateTable
CREATE TABLE "session" (
    "hash" TEXT NOT NULL,
    "person" TEXT NOT NULL,
    "expires" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "session_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "one_time_link" (
    "hash" TEXT NOT NULL,
    "person" TEXT,
    "expires" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "one_time_link_pkey" PRIMARY KEY ("hash")
);

-- CreateTable
CREATE TABLE "throttle" (
    "subject" TEXT NOT NULL,
    "attempts" INTEGER NOT NULL,
    "since" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "throttle_pkey" PRIMARY KEY ("subject")
);

-- CreateTable
CREATE TABLE "api_key" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "hash" TEXT NOT NULL,
    "scopes" TEXT[],
    "created" TIMESTAMPTZ(3) NOT NULL,
    "expires" TIMESTAMPTZ(3),
    "revoked" TIMESTAMPTZ(3),
    "lastUsed" TIMESTAMPTZ(3),

    CONSTRAINT "api_key_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "memo" (
    "name" TEXT NOT NULL,
    "value" TEXT NOT NULL,

    CONSTRAINT "memo_pkey" PRIMARY KEY ("name")
);

-- CreateIndex
CREATE INDEX "revision_at_number_idx" ON "revision"("at", "number");

-- CreateIndex
CREATE UNIQUE INDEX "audit_entry_revision_key" ON "audit_entry"("revision");

-- CreateIndex
CREATE INDEX "entry_history_table_id_idx" ON "entry_history"("table", "id");

-- CreateIndex
CREATE INDEX "entry_history_since_idx" ON "entry_history"("since");

-- CreateIndex
CREATE INDEX "entry_history_until_idx" ON "entry_history"("until");

-- CreateIndex
CREATE INDEX "stored_record_fields_idx" ON "stored_record" USING GIN ("fields" jsonb_path_ops);

-- CreateIndex
CREATE INDEX "stored_record_revision_idx" ON "stored_record"("revision");

-- CreateIndex
CREATE UNIQUE INDEX "stored_record_type_code_scope_key" ON "stored_record"("type", "code", "scope");

-- CreateIndex
CREATE INDEX "record_history_until_type_idx" ON "record_history"("until", "type");

-- CreateIndex
CREATE INDEX "person_revision_idx" ON "person"("revision");

-- CreateIndex
CREATE INDEX "permission_revision_idx" ON "permission"("revision");

-- CreateIndex
CREATE INDEX "authorization_person_idx" ON "authorization"("person");

-- CreateIndex
CREATE INDEX "authorization_revision_idx" ON "authorization"("revision");

-- CreateIndex
CREATE INDEX "pending_change_revision_idx" ON "pending_change"("revision");

-- CreateIndex
CREATE INDEX "session_person_idx" ON "session"("person");

-- CreateIndex
CREATE INDEX "one_time_link_person_idx" ON "one_time_link"("person");

-- CreateIndex
CREATE UNIQUE INDEX "api_key_hash_key" ON "api_key"("hash");

-- AddForeignKey
ALTER TABLE "audit_entry" ADD CONSTRAINT "audit_entry_revision_fkey" FOREIGN KEY ("revision") REFERENCES "revision"("number") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "person" ADD CONSTRAINT "person_organization_fkey" FOREIGN KEY ("organization") REFERENCES "organization"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "group" ADD CONSTRAINT "group_organization_fkey" FOREIGN KEY ("organization") REFERENCES "organization"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "group" ADD CONSTRAINT "group_manager_fkey" FOREIGN KEY ("manager") REFERENCES "person"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "administration_line" ADD CONSTRAINT "administration_line_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "permission" ADD CONSTRAINT "permission_process_fkey" FOREIGN KEY ("process") REFERENCES "process"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "authorization" ADD CONSTRAINT "authorization_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "authorization" ADD CONSTRAINT "authorization_group_fkey" FOREIGN KEY ("group") REFERENCES "group"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "privilege_table" ADD CONSTRAINT "privilege_table_type_fkey" FOREIGN KEY ("type") REFERENCES "record_type"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "password" ADD CONSTRAINT "password_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "session" ADD CONSTRAINT "session_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "one_time_link" ADD CONSTRAINT "one_time_link_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- Text is compared exactly and ordered by code point, whatever the server's collation.
ALTER TABLE "stored_record" ALTER "type" TYPE text COLLATE "C", ALTER "id" TYPE text COLLATE "C", ALTER "code" TYPE text COLLATE "C",
  ALTER "scope" TYPE text COLLATE "C", ALTER "name" TYPE text COLLATE "C";
ALTER TABLE "record_history" ALTER "type" TYPE text COLLATE "C", ALTER "id" TYPE text COLLATE "C", ALTER "code" TYPE text COLLATE "C",
  ALTER "scope" TYPE text COLLATE "C", ALTER "name" TYPE text COLLATE "C";

-- Keys are checked at commit, so that the order of a write's parts does not matter and two records can swap codes.
DROP INDEX "stored_record_type_code_scope_key";
ALTER TABLE "stored_record" ADD CONSTRAINT "stored_record_type_code_scope_key" UNIQUE ("type", "code", "scope") DEFERRABLE INITIALLY DEFERRED;
DO $$
DECLARE
  key record;
BEGIN
  FOR key IN SELECT conrelid::regclass AS owner, conname FROM pg_constraint
    WHERE contype = 'f' AND connamespace = (SELECT oid FROM pg_namespace WHERE nspname = current_schema()) AND conrelid IN ('person'::regclass, '"group"'::regclass,
      'administration_line'::regclass, 'permission'::regclass, '"authorization"'::regclass, 'privilege_table'::regclass)
  LOOP
    EXECUTE format('ALTER TABLE %s ALTER CONSTRAINT %I DEFERRABLE INITIALLY DEFERRED', key.owner, key.conname);
  END LOOP;
END $$;

ALTER TABLE "authorization" ADD CONSTRAINT "authorization_one_holder"
  CHECK (num_nonnulls("person", "group") = 1 AND "id" = coalesce('person:' || "person", 'group:' || "group"));

-- Every version of every record. One that is current holds until the largest revision there can be.
CREATE VIEW "record_version" AS
  SELECT "type", "id", "code", "scope", "name", "fields", "revision" AS "since", 2147483647 AS "until" FROM "stored_record"
  UNION ALL
  SELECT "type", "id", "code", "scope", "name", "fields", "since", "until" FROM "record_history";

CREATE FUNCTION stamp_revision() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW."revision" := current_revision();
  RETURN NEW;
END $$;

-- A version that is replaced within its own revision was never visible, and is not kept.
CREATE FUNCTION keep_old_records() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "record_history" ("type", "id", "code", "scope", "name", "fields", "since", "until")
  SELECT "type", "id", "code", "scope", "name", "fields", "revision", current_revision() FROM old_rows
  WHERE "revision" < current_revision();
  RETURN NULL;
END $$;

CREATE FUNCTION keep_old_entries() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  INSERT INTO "entry_history" ("table", "id", "since", "until", "row")
  SELECT TG_TABLE_NAME, old_row."id", old_row."revision", current_revision(), row_to_json(old_row) FROM old_rows old_row
  WHERE old_row."revision" < current_revision();
  RETURN NULL;
END $$;

-- Tells the revision that cached directory and policy are out of date.
CREATE FUNCTION note_entries_changed() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  PERFORM set_config('ambit.entries_revision', current_revision()::text, true);
  RETURN NULL;
END $$;

CREATE FUNCTION refuse_rewrite() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  RAISE EXCEPTION '% on "%" would lose history.', TG_OP, TG_TABLE_NAME;
END $$;

-- Gives a table with `id` and `revision` its history. A later migration calls this for each table that it adds.
CREATE PROCEDURE keep_history(name text, keeper text DEFAULT 'keep_old_entries') LANGUAGE plpgsql AS $$
BEGIN
  EXECUTE format('CREATE TRIGGER stamp BEFORE UPDATE ON %I FOR EACH ROW EXECUTE FUNCTION stamp_revision()', name);
  EXECUTE format('CREATE TRIGGER keep_updated AFTER UPDATE ON %I REFERENCING OLD TABLE AS old_rows EXECUTE FUNCTION %I()', name, keeper);
  EXECUTE format('CREATE TRIGGER keep_deleted AFTER DELETE ON %I REFERENCING OLD TABLE AS old_rows EXECUTE FUNCTION %I()', name, keeper);
  EXECUTE format('CREATE TRIGGER no_truncate BEFORE TRUNCATE ON %I EXECUTE FUNCTION refuse_rewrite()', name);
  IF keeper = 'keep_old_entries' THEN
    EXECUTE format('CREATE TRIGGER note AFTER INSERT OR UPDATE OR DELETE ON %I EXECUTE FUNCTION note_entries_changed()', name);
  END IF;
END $$;

CALL keep_history('stored_record', 'keep_old_records');
DO $$
DECLARE
  name text;
BEGIN
  FOREACH name IN ARRAY ARRAY['settings', 'process', 'record_type', 'company', 'company_set', 'organization', 'role', 'person', 'group',
    'administration_line', 'permission', 'authorization', 'scope', 'privilege_table', 'pending_change']
  LOOP
    CALL keep_history(name);
  END LOOP;
  FOREACH name IN ARRAY ARRAY['revision', 'audit_entry', 'entry_history', 'record_history'] LOOP
    EXECUTE format('CREATE TRIGGER append_only BEFORE UPDATE OR DELETE OR TRUNCATE ON %I EXECUTE FUNCTION refuse_rewrite()', name);
  END LOOP;
END $$;
