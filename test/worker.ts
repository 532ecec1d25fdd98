// A job worker in a process of its own, for tests that run several or kill one.
import { handlers } from '@/lib/server/jobs/handlers';
import { startWorker } from '@/lib/server/jobs/worker';

await startWorker(handlers);
console.log('working');
