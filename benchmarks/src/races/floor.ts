import type { Contestant, Race } from '../harness/race'
import { LIBRARIES } from '../libraries/index'
import { parsing } from '../libraries/jobs'
import { order } from '../workloads/order'

function contestants(builder: 'writtenOut' | 'byClosures'): Record<string, Contestant> {
  return {
    'building alone': async () => parsing((await import('../libraries/unchecked'))[builder], [order()]),
    'ata-validator': async () => parsing(await LIBRARIES['ata-validator'](), [order()]),
  }
}

export default [
  { name: 'floor/order', contestants: contestants('writtenOut') },
  {
    name: 'floor/no-codegen',
    nodeFlags: ['--disallow-code-generation-from-strings'],
    contestants: contestants('byClosures'),
  },
] satisfies Race[]
