import { buildIfNeeded } from '../launch/build';
import { runOnce } from '../launch/lifetime';

await runOnce(buildIfNeeded);
