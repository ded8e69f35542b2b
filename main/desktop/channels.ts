/** Every IPC channel. The page has one way in, and the host two ways out. */
export const CHANNELS = {
  call: 'sauda:call',
  message: 'sauda:message',
  event: 'sauda:event',
} as const;
