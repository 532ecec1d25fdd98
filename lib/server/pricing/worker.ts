import { serveInThread } from '../platform/workers/tasks';
import { CALCULATIONS } from './calculations';

export default serveInThread(CALCULATIONS);
