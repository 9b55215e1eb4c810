import { library } from '../../tsup.base'

const TYPED = ['src/index.ts', 'src/t.ts', 'src/mini.ts', 'src/kit.ts']

export default library([...TYPED, 'src/mini-checked.ts'], { dts: { entry: TYPED } })
