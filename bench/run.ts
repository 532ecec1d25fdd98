// Runs each benchmark in a process of its own, so that one's memory and warm-up do not touch another's.
// A benchmark prints its figures, and ends with a code other than 0 when it misses a target.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { SetupError } from '@/lib/server/platform/settings';
import { ROOT } from '@/scripts/launch/bootstrap.mjs';
import { NO_SETTINGS } from '@/test/environment';

const SUFFIX = '.bench.ts';
const known = fs
  .readdirSync(path.join(ROOT, 'bench'))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => path.basename(file, SUFFIX));
const named = process.argv.slice(2).map((name) => path.basename(name, SUFFIX));
const unknown = named.filter((name) => !known.includes(name));
if (unknown.length > 0) throw new SetupError(`No benchmark ${unknown.join(', ')}. There are: ${known.join(', ')}.`);

function passes(name: string): boolean {
  console.log(`\n## ${name}`);
  const args = ['--expose-gc', 'scripts/run.mjs', `bench/${name}${SUFFIX}`];
  const env = { ...process.env, ...NO_SETTINGS };
  return spawnSync(process.execPath, args, { cwd: ROOT, stdio: 'inherit', env }).status === 0;
}

console.log(`Node ${process.versions.node}, ${os.availableParallelism()} cores, ${os.cpus()[0]?.model}`);
const chosen = named.length > 0 ? named : known;
const missed = chosen.filter((name) => !passes(name));
console.log(`\n${chosen.length - missed.length} passed, ${missed.length} failed`);
if (missed.length > 0) throw new SetupError(`Missed a target or failed: ${missed.join(', ')}.`);
