import { buildIfNeeded } from '../launch/build';
import { runCommand } from '../launch/lifetime';

await runCommand(buildIfNeeded);
