/** Every IPC channel. The page has one way in and one way to wait, and the host two ways out. */
export const CHANNELS = {
  call: 'sauda:call',
  awaitReply: 'sauda:awaitReply',
  message: 'sauda:message',
  event: 'sauda:event',
} as const;
