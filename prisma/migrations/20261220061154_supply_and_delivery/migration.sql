-- CreateEnum
CREATE TYPE "BillMailStatus" AS ENUM ('queued', 'sent', 'failed', 'logged');

-- CreateEnum
CREATE TYPE "HandoverKind" AS ENUM ('zip', 'print');

-- CreateTable
CREATE TABLE "BillMail" (
    "billId" TEXT NOT NULL,
    "to" TEXT NOT NULL,
    "status" "BillMailStatus" NOT NULL DEFAULT 'queued',
    "ticket" TEXT NOT NULL,
    "problem" TEXT,
    "changedAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BillMail_pkey" PRIMARY KEY ("billId")
);

-- CreateTable
CREATE TABLE "BillHandover" (
    "billId" TEXT NOT NULL,
    "kind" "HandoverKind" NOT NULL,
    "by" TEXT NOT NULL,
    "at" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,

    CONSTRAINT "BillHandover_pkey" PRIMARY KEY ("billId","kind")
);

-- CreateTable
CREATE TABLE "OwnTariff" (
    "id" TEXT NOT NULL,
    "operatorId" TEXT NOT NULL,
    "name" TEXT NOT NULL,
    "prices" JSONB NOT NULL,

    CONSTRAINT "OwnTariff_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "PointService" (
    "pointId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "imbalance" BOOLEAN NOT NULL,
    "tariffId" TEXT,

    CONSTRAINT "PointService_pkey" PRIMARY KEY ("pointId","from")
);

-- CreateIndex
CREATE INDEX "BillMail_ticket_idx" ON "BillMail"("ticket");

-- CreateIndex
CREATE UNIQUE INDEX "OwnTariff_operatorId_name_key" ON "OwnTariff"("operatorId", "name");

-- CreateIndex
CREATE INDEX "PointService_tariffId_idx" ON "PointService"("tariffId");

-- AddForeignKey
ALTER TABLE "BillMail" ADD CONSTRAINT "BillMail_billId_fkey" FOREIGN KEY ("billId") REFERENCES "Bill"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BillHandover" ADD CONSTRAINT "BillHandover_billId_fkey" FOREIGN KEY ("billId") REFERENCES "Bill"("id") ON DELETE RESTRICT ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "OwnTariff" ADD CONSTRAINT "OwnTariff_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PointService" ADD CONSTRAINT "PointService_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "NetworkPoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "PointService" ADD CONSTRAINT "PointService_tariffId_fkey" FOREIGN KEY ("tariffId") REFERENCES "OwnTariff"("id") ON DELETE RESTRICT ON UPDATE CASCADE;
