-- Accounts from before addresses were confirmed go on getting their mail.
UPDATE "User" SET "emailVerified" = true;
