/** How long user code may run, its timers included. */
export const RUN_SECONDS = 4

/** How long a frame or a worker may take to start. */
export const START_MS = 30_000

/** How often a worker that is not stuck says so. */
export const HEARTBEAT_MS = 250

/** How many lines of the console are kept. */
export const MAX_LOG_LINES = 500

/** How much of a printed value is shown. */
export const MAX_PRINTED_CHARACTERS = 20_000
