import { openDatabase, prepareDatabase } from '../launch/database';
import { exit, runCommand } from '../launch/lifetime';

await runCommand(async () => {
  await openDatabase();
  await prepareDatabase();
  console.log('The database is up to date.');
  await exit(0);
});
