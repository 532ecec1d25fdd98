-- AlterTable
ALTER TABLE "Customer" ADD COLUMN     "city" TEXT,
ADD COLUMN     "country" TEXT NOT NULL DEFAULT 'SK',
ADD COLUMN     "household" BOOLEAN NOT NULL DEFAULT false,
ADD COLUMN     "mailBills" BOOLEAN NOT NULL DEFAULT true,
ADD COLUMN     "postcode" TEXT,
ADD COLUMN     "street" TEXT;

-- AlterTable
ALTER TABLE "Operator" ADD COLUMN     "city" TEXT,
ADD COLUMN     "country" TEXT NOT NULL DEFAULT 'SK',
ADD COLUMN     "postcode" TEXT,
ADD COLUMN     "qualityStandards" TEXT,
ADD COLUMN     "registerEntry" TEXT,
ADD COLUMN     "street" TEXT,
ADD COLUMN     "vatPayer" BOOLEAN NOT NULL DEFAULT true;
