import { serve } from '../launch/serve';

await serve();
