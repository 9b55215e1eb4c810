import { library } from '../../tsup.base'

export default library(['src/run.ts'], { format: ['esm'], platform: 'node', dts: false })
