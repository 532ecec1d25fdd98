import { openDatabase, prepareDatabase } from '../launch/database';
import { runOnce } from '../launch/lifetime';

await runOnce(async () => {
  await openDatabase();
  await prepareDatabase();
  console.log('The database is up to date.');
});
