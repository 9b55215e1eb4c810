import type ts = require('typescript')

/** What tsserver calls when a tsconfig lists this package under `plugins`. */
declare function plugin(modules: { typescript: typeof ts }): ts.server.PluginModule

export = plugin
