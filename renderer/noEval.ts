import * as z from 'zod';

// The content security policy forbids eval, and zod probes for it as soon as a schema is built.
z.config({ jitless: true });
