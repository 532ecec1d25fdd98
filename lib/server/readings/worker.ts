import { cellsOf } from '@/lib/operator/import/cells';
import { examineFiles } from '@/lib/readings/read-files';
import { serveInProcess } from '../platform/workers/tasks';

const TASKS = { examineFiles, cellsOf };
export type ReaderTasks = typeof TASKS;

export default serveInProcess(TASKS);
