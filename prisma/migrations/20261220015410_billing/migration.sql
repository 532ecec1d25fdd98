-- AlterEnum
ALTER TYPE "RunItemStatus" ADD VALUE 'unchanged';

-- DropIndex
DROP INDEX "BillRunItem_runId_status_idx";

-- AlterTable
ALTER TABLE "Bill" ADD COLUMN     "cancels" BOOLEAN NOT NULL DEFAULT false;

-- AlterTable
ALTER TABLE "BillRun" ADD COLUMN     "dueDays" INTEGER NOT NULL DEFAULT 14,
ADD COLUMN     "pointId" TEXT,
ADD COLUMN     "preview" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "startedBy" TEXT NOT NULL DEFAULT '';

-- AlterTable
ALTER TABLE "BillRunItem" ADD COLUMN     "batch" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "bills" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "corrections" INTEGER NOT NULL DEFAULT 0,
ADD COLUMN     "gross" DECIMAL(16,2) NOT NULL DEFAULT 0,
ADD COLUMN     "net" DECIMAL(16,2) NOT NULL DEFAULT 0,
ADD COLUMN     "vat" DECIMAL(16,2) NOT NULL DEFAULT 0;

-- CreateTable
CREATE TABLE "PeriodTerms" (
    "pointId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "terms" JSONB NOT NULL,

    CONSTRAINT "PeriodTerms_pkey" PRIMARY KEY ("pointId","from")
);

-- CreateIndex
CREATE INDEX "BillRunItem_runId_status_batch_idx" ON "BillRunItem"("runId", "status", "batch");

-- AddForeignKey
ALTER TABLE "PeriodTerms" ADD CONSTRAINT "PeriodTerms_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "NetworkPoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;
