-- AlterTable
ALTER TABLE "Operator" ADD COLUMN     "approvalOffById" TEXT;
