import { RUN_SECONDS } from './limits'
import type { Failure } from './protocol'

/** The sandbox's own files did not arrive. */
export const NOT_STARTED: Failure = {
  title: 'The sandbox did not start',
  message: 'Check your connection, then reload the page.',
}

/** A run passed its time limit. */
export const TOO_LONG: Failure = {
  title: `Stopped after ${RUN_SECONDS} seconds`,
  message: 'The code was still running. Look for an endless loop, or a promise that never settles.',
}

/** A run took all the memory that the browser gives a worker. */
export const OUT_OF_MEMORY: Failure = {
  title: 'Out of memory',
  message: 'The browser stopped the code. Look for a list or a text that grows without end.',
}
