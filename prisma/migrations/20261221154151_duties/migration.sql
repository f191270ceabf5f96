-- CreateTable
CREATE TABLE "duty_rule" (
    "id" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "risk" TEXT,
    "first" JSON NOT NULL,
    "second" JSON NOT NULL,
    "through" TEXT,
    "active" BOOLEAN NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "duty_rule_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "duty_exception" (
    "id" TEXT NOT NULL,
    "rule" TEXT NOT NULL,
    "person" TEXT NOT NULL,
    "reason" TEXT NOT NULL,
    "approver" TEXT NOT NULL,
    "to" DATE NOT NULL,
    "revision" INTEGER NOT NULL DEFAULT current_revision(),

    CONSTRAINT "duty_exception_pkey" PRIMARY KEY ("id")
);

-- AddForeignKey
ALTER TABLE "duty_exception" ADD CONSTRAINT "duty_exception_rule_fkey" FOREIGN KEY ("rule") REFERENCES "duty_rule"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "duty_exception" ADD CONSTRAINT "duty_exception_person_fkey" FOREIGN KEY ("person") REFERENCES "person"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

-- AddForeignKey
ALTER TABLE "duty_exception" ADD CONSTRAINT "duty_exception_approver_fkey" FOREIGN KEY ("approver") REFERENCES "person"("id") ON DELETE NO ACTION ON UPDATE NO ACTION;

ALTER TABLE "duty_exception" ALTER CONSTRAINT "duty_exception_rule_fkey" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "duty_exception" ALTER CONSTRAINT "duty_exception_person_fkey" DEFERRABLE INITIALLY DEFERRED;
ALTER TABLE "duty_exception" ALTER CONSTRAINT "duty_exception_approver_fkey" DEFERRABLE INITIALLY DEFERRED;

CALL keep_history('duty_rule');
CALL keep_history('duty_exception');
