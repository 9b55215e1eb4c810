import { observeCode } from '@modelcast/core/kit'
import { configure } from 'modelcast'
import type { Failure, Job, Outcome, Report } from '../sandbox/protocol'
import { indent } from '../text/tokens'
import { failureOf } from './failure'
import { load } from './load'
import { reportOn } from './report'
import { sampleOf } from './sample/sample'

const NO_TYPE: Failure = {
  title: 'No model yet',
  message: 'Declare one at the top level. For example:',
  example: "import { Model, t } from 'modelcast'\n\nclass User extends Model({ name: t.string() }) {}",
}

/** Does a job. It changes process-wide settings, so each job should have a worker of its own. */
export async function runJob(job: Job): Promise<Outcome> {
  const generated: Report['generated'] = []
  // A type is usually compiled only after a few uses, and here it gets one.
  configure({ compile: job.sampleSeed === undefined })
  observeCode((name, source) => generated.push({ name, source: indent(source) }))
  try {
    const { types, preferred = '' } = await load(job.program)
    const name = types.has(job.state.type) ? job.state.type : preferred
    const type = types.get(name)
    if (!type) return { kind: 'failure', failure: NO_TYPE }
    if (job.sampleSeed !== undefined) return { kind: 'sample', input: await sampleOf(type, job.sampleSeed, job.state) }
    return {
      kind: 'report',
      report: { ...(await reportOn(type, types, job)), types: [...types.keys()], type: name, generated },
    }
  } catch (thrown) {
    return { kind: 'failure', failure: failureOf(thrown, job.program) }
  } finally {
    observeCode()
  }
}
