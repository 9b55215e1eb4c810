// What `mini` is in Node and in development, where bytes do not count.

import { diagnostics, use } from './mini'

use(diagnostics)

export * from './mini'
