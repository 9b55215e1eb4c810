import { library } from '../../tsup.base'

const TYPED = { index: 'src/index.ts', t: 'src/t.ts', mini: 'src/mini.ts', kit: 'src/kit.ts' }

// esbuild keeps `Secret`, which has computed keys, unless it can drop the whole file. As an entry, with what it
// imports as another, it gets a file of its own.
export const KEPT_APART = {
  secret: 'src/instance/secret.ts',
  fingerprint: 'src/instance/fingerprint.ts',
}

export default library([], {
  entry: { ...TYPED, ...KEPT_APART, 'mini-checked': 'src/mini-checked.ts' },
  dts: { entry: TYPED },
})
