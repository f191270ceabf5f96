-- AlterTable
ALTER TABLE "one_time_link" ADD COLUMN     "email" TEXT,
ADD COLUMN     "issuer" TEXT;
