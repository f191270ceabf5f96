-- CreateTable
CREATE TABLE "object_grant" (
    "id" TEXT NOT NULL,
    "type" TEXT NOT NULL,
    "record" TEXT NOT NULL,
    "grantor" TEXT NOT NULL,
    "grantee" JSON NOT NULL,
    "accesses" TEXT[],
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "object_grant_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "lifecycle" (
    "id" TEXT NOT NULL,
    "label" TEXT,
    "enforceLocking" BOOLEAN NOT NULL,
    "states" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "lifecycle_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "mask" (
    "id" TEXT NOT NULL,
    "person" TEXT NOT NULL,
    "accesses" TEXT[],
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "mask_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "access_rule" (
    "id" TEXT NOT NULL,
    "on" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "entries" JSON NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "access_rule_pkey" PRIMARY KEY ("id")
);

-- CreateIndex
CREATE INDEX "object_grant_grantor_idx" ON "object_grant"("grantor");

-- CreateIndex
CREATE INDEX "object_grant_revision_idx" ON "object_grant"("revision");

-- CreateIndex
CREATE INDEX "mask_person_idx" ON "mask"("person");

-- AddForeignKey
ALTER TABLE "object_grant" ADD CONSTRAINT "object_grant_grantor_fkey" FOREIGN KEY ("grantor") REFERENCES "person"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "mask" ADD CONSTRAINT "mask_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

ALTER TABLE "object_grant" ALTER CONSTRAINT "object_grant_grantor_fkey" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "mask" ALTER CONSTRAINT "mask_person_fkey" DEFERRABLE INITIALLY DEFERRED;

CALL keep_history('object_grant');
CALL keep_history('lifecycle');
CALL keep_history('mask');
CALL keep_history('access_rule');
