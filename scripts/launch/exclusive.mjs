import fs from 'node:fs';
import path from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const PAUSE_MS = 300;

/**
 * @param {number} pid
 * @returns {boolean}
 */
function isAlive(pid) {
  try {
    // A process that has ended but is not yet reaped still takes signals.
    if (process.platform === 'linux') return fs.readFileSync(`/proc/${pid}/cmdline`).length > 0;
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

/**
 * @param {string} lock
 * @returns {boolean}
 */
function take(lock) {
  const claim = `${lock}.${process.pid}`;
  fs.writeFileSync(claim, String(process.pid));
  try {
    fs.linkSync(claim, lock);
    return true;
  } catch (error) {
    if (/** @type {NodeJS.ErrnoException} */ (error).code !== 'EEXIST') throw error;
    const holders = fs.readFileSync(lock, { encoding: 'utf8', flag: 'a+' }).split(' ').map(Number);
    if (!holders.some((pid) => pid !== process.pid && isAlive(pid))) fs.rmSync(lock, { force: true });
    return false;
  } finally {
    fs.rmSync(claim);
  }
}

/**
 * Does a piece of work that several processes may want at once: one does it, and the others wait and find it done.
 * @param {string} lock a file; one left by a killed process is taken over
 * @param {() => boolean} isDone
 * @param {(share: (pid: number | undefined) => void) => unknown} work a child that it shares the lock with holds it too
 * @returns {Promise<void>}
 */
export async function doOnce(lock, isDone, work) {
  if (isDone()) return;
  fs.mkdirSync(path.dirname(lock), { recursive: true });
  while (!take(lock)) await sleep(PAUSE_MS);
  try {
    if (!isDone()) await work((pid) => fs.appendFileSync(lock, ` ${pid}`));
  } finally {
    fs.rmSync(lock, { force: true });
  }
}
