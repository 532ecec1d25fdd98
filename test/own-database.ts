import { randomBytes } from 'node:crypto';
import { freshDatabase } from './databases';
import { NO_SETTINGS, RAISED_RATE_LIMIT } from './environment';

Object.assign(process.env, NO_SETTINGS, {
  DATABASE_URL: await freshDatabase('seeded'),
  AUTH_SECRET: randomBytes(32).toString('hex'),
  RATE_LIMIT_PER_MINUTE: RAISED_RATE_LIMIT,
  LOG_LEVEL: 'warn',
});
