import { readFile, writeFile } from 'node:fs/promises'
import { library } from '../../tsup.base'

const ENTRIES = ['index', 't', 'mini']

export default library(
  [...ENTRIES, 'mini-checked'].map((entry) => `src/${entry}.ts`),
  {
    // The sources only re-export, so they are their own declarations. Bundled, `t` would lose its types.
    dts: false,
    async onSuccess() {
      for (const entry of ENTRIES) {
        const source = await readFile(`src/${entry}.ts`, 'utf8')
        await writeFile(`dist/${entry}.d.ts`, source.replace("'./t'", "'./t.js'"))
        await writeFile(`dist/${entry}.d.cts`, source.replace("'./t'", "'./t.cjs'"))
      }
    },
  },
)
