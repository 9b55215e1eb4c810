// Installed from git, this package holds core, and so must make core's choice of `mini` itself.

import { diagnostics, use } from '@modelcast/core/mini'

use(diagnostics)

export * from '@modelcast/core/mini'
export * from '@modelcast/json'
