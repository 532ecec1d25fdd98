import fs from 'node:fs';
import path from 'node:path';
import { SetupError } from '@/lib/server/platform/settings';
import { ROOT } from '../launch/bootstrap.mjs';

const shared = path.resolve(ROOT, '../shared');
if (!fs.existsSync(path.join(shared, 'decisions')))
  throw new SetupError(`The conformance suite needs the decisions' texts and the meter files in ${shared}.`);
