import type { QuoteView } from '#shared/protocol/views/contracts';

/** The market watch's rows as they stand, so that a ticket opens already priced, however fast the dealer types. */
export const watchedQuotes = new Map<string, QuoteView>();
