-- CreateTable
CREATE TABLE "binding" (
    "issuer" TEXT NOT NULL,
    "subject" TEXT NOT NULL,
    "person" TEXT NOT NULL,
    "created" TIMESTAMPTZ(3) NOT NULL,

    CONSTRAINT "binding_pkey" PRIMARY KEY ("issuer","subject")
);

-- CreateTable
CREATE TABLE "address_confirmation" (
    "person" TEXT NOT NULL,
    "confirmer" TEXT,
    "since" INTEGER NOT NULL,

    CONSTRAINT "address_confirmation_pkey" PRIMARY KEY ("person")
);

-- CreateIndex
CREATE UNIQUE INDEX "binding_person_issuer_key" ON "binding"("person", "issuer");

-- AddForeignKey
ALTER TABLE "binding" ADD CONSTRAINT "binding_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "address_confirmation" ADD CONSTRAINT "address_confirmation_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE CASCADE ON UPDATE CASCADE;
