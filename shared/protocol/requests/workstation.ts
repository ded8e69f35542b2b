import * as z from 'zod';
import { defineRequest, nothing } from '../define';
import * as f from '../fields';

const MAX_SETTING_LENGTH = 1_000_000;

/** Requests about the machine that hosts the session, for its own screens. */
export const WORKSTATION_REQUESTS = [
  defineRequest(
    'query.sessionFiles',
    'Recently opened sessions, newest first, and an unused path for a new one.',
    {},
    z.object({ recent: z.array(z.string()), suggested: z.string() }),
  ),
  defineRequest(
    'query.settings',
    "The screens' stored settings: layouts, columns, watch lists and the like, each as JSON text.",
    {},
    z.record(z.string(), z.string()),
  ),
  defineRequest(
    'settings.save',
    'Stores one setting, or with a null value removes it.',
    { key: f.label(200), value: z.string().max(MAX_SETTING_LENGTH).nullable() },
    nothing,
  ),
] as const;
