-- DropIndex
DROP INDEX "NetworkPoint_operatorId_eic_key";

-- AlterTable
ALTER TABLE "BillRunItem" ADD COLUMN     "change" DECIMAL(30,0),
ADD COLUMN     "kwh" DECIMAL(30,3);

-- AlterTable
ALTER TABLE "MeterReading" ADD COLUMN     "uploadId" TEXT;

-- AlterTable
ALTER TABLE "NetworkPoint" ADD COLUMN     "meterNumbers" TEXT,
ADD COLUMN     "placeId" TEXT,
ADD COLUMN     "since" VARCHAR(10),
ALTER COLUMN "eic" DROP NOT NULL;

-- AlterTable
ALTER TABLE "Operator" ADD COLUMN     "billsFrom" VARCHAR(7),
ADD COLUMN     "importMapping" JSONB;

-- AlterTable
ALTER TABLE "Upload" ADD COLUMN     "replacedReadings" JSONB;

-- CreateTable
CREATE TABLE "UsageConfirmation" (
    "pointId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "to" VARCHAR(10) NOT NULL,
    "kwh" TEXT NOT NULL,

    CONSTRAINT "UsageConfirmation_pkey" PRIMARY KEY ("pointId","from","to","kwh")
);

-- CreateTable
CREATE TABLE "BillCheck" (
    "pointId" TEXT NOT NULL,
    "key" TEXT NOT NULL,
    "stale" JSONB NOT NULL,

    CONSTRAINT "BillCheck_pkey" PRIMARY KEY ("pointId")
);

-- CreateTable
CREATE TABLE "NtSchedule" (
    "operatorId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "hours" JSONB NOT NULL,

    CONSTRAINT "NtSchedule_pkey" PRIMARY KEY ("operatorId","from")
);

-- CreateTable
CREATE TABLE "SentReading" (
    "id" TEXT NOT NULL,
    "pointId" TEXT NOT NULL,
    "day" VARCHAR(10) NOT NULL,
    "vtKwh" DECIMAL(15,3) NOT NULL,
    "ntKwh" DECIMAL(15,3),
    "status" "RequestStatus" NOT NULL DEFAULT 'pending',
    "answer" TEXT,
    "createdAt" TIMESTAMPTZ(3) NOT NULL DEFAULT CURRENT_TIMESTAMP,
    "decidedAt" TIMESTAMPTZ(3),

    CONSTRAINT "SentReading_pkey" PRIMARY KEY ("id")
);

-- CreateTable
CREATE TABLE "Meter" (
    "pointId" TEXT NOT NULL,
    "from" VARCHAR(10) NOT NULL,
    "number" TEXT,
    "multiplier" DECIMAL(12,3) NOT NULL DEFAULT 1,
    "registers" INTEGER NOT NULL DEFAULT 1,
    "digits" INTEGER,
    "firstVtKwh" DECIMAL(15,3),
    "firstNtKwh" DECIMAL(15,3),

    CONSTRAINT "Meter_pkey" PRIMARY KEY ("pointId","from")
);

-- CreateIndex
CREATE INDEX "SentReading_pointId_createdAt_idx" ON "SentReading"("pointId", "createdAt");

-- CreateIndex
CREATE INDEX "SentReading_status_createdAt_idx" ON "SentReading"("status", "createdAt");

-- CreateIndex
CREATE INDEX "MeterReading_uploadId_idx" ON "MeterReading"("uploadId");

-- CreateIndex
CREATE INDEX "NetworkPoint_operatorId_eic_idx" ON "NetworkPoint"("operatorId", "eic");

-- CreateIndex
CREATE INDEX "NetworkPoint_placeId_idx" ON "NetworkPoint"("placeId");

-- AddForeignKey
ALTER TABLE "UsageConfirmation" ADD CONSTRAINT "UsageConfirmation_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "NetworkPoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "BillCheck" ADD CONSTRAINT "BillCheck_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "NetworkPoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NtSchedule" ADD CONSTRAINT "NtSchedule_operatorId_fkey" FOREIGN KEY ("operatorId") REFERENCES "Operator"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "NetworkPoint" ADD CONSTRAINT "NetworkPoint_placeId_fkey" FOREIGN KEY ("placeId") REFERENCES "NetworkPoint"("id") ON DELETE NO ACTION ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "SentReading" ADD CONSTRAINT "SentReading_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "NetworkPoint"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "Meter" ADD CONSTRAINT "Meter_pointId_fkey" FOREIGN KEY ("pointId") REFERENCES "Point"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- AddForeignKey
ALTER TABLE "MeterReading" ADD CONSTRAINT "MeterReading_uploadId_fkey" FOREIGN KEY ("uploadId") REFERENCES "Upload"("id") ON DELETE CASCADE ON UPDATE CASCADE;

-- A point has one tenant on any day, and an EIC names one point.
ALTER TABLE "NetworkPoint" ADD CONSTRAINT "NetworkPoint_tenancy_check" CHECK (("placeId" IS NULL) = ("since" IS NULL));
ALTER TABLE "NetworkPoint" ADD CONSTRAINT "NetworkPoint_overlap" EXCLUDE USING gist (
  (coalesce("placeId", "id")) WITH =, days(coalesce("since", '1990-01-01'), coalesce("endedOn", '2099-12-31')) WITH &&
);
CREATE UNIQUE INDEX "NetworkPoint_eic_key" ON "NetworkPoint" ("operatorId", "eic") WHERE "placeId" IS NULL;

-- The points, and the other tenancies of their places.
CREATE FUNCTION tenancies(ids text[]) RETURNS text[] LANGUAGE sql STABLE AS $$
  SELECT ids || places || ARRAY(SELECT "id" FROM "NetworkPoint" WHERE "placeId" = ANY(places))
  FROM (SELECT ARRAY(SELECT coalesce("placeId", "id") FROM "NetworkPoint" WHERE "id" = ANY(ids)) AS places) AS found
$$;

-- Null for an unmetered point.
CREATE FUNCTION billed_kwh(document jsonb) RETURNS numeric LANGUAGE sql IMMUTABLE AS $$
  SELECT trim_scale(sum((period ->> 'kwh')::numeric)) FROM jsonb_array_elements(document #> '{inputs,request,usage}') AS period
$$;

CREATE OR REPLACE TRIGGER search_text BEFORE INSERT OR UPDATE ON "NetworkPoint"
  FOR EACH ROW EXECUTE FUNCTION keep_search_text('name', 'eic', 'address', 'meterNumbers');

ALTER TABLE "User" DROP CONSTRAINT "User_tenant_check", ADD CONSTRAINT "User_tenant_check" CHECK (
  ("role" = 'customer') = ("organisationId" IS NOT NULL)
  AND ("role" = 'admin' OR ("role" IN ('staff', 'support')) = ("operatorId" IS NOT NULL))
);
