// npm leaves package-lock.json out of a package, but an installed copy should run on the versions that were tested.
import { cpSync } from 'node:fs';
import { PACKED_LOCK } from './bootstrap.mjs';

cpSync('package-lock.json', PACKED_LOCK);
