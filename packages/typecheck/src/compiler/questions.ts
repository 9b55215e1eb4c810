import type * as Native from 'typescript-7/sync'

/**
 * Runs a step for each item, so that the answers which it needs are at hand later. A step is stopped at a question that
 * has no answer yet, and started again once those of all the items have been sent in a few messages. So it must only read.
 */
export type Together = <Item>(items: readonly Item[], step: (item: Item) => unknown) => void

type Request = Parameters<Native.API['batch']>[number]

/** A method of TypeScript 7's checker. `gen` makes the same request, for a batch. */
interface Method {
  (subject: unknown, detail: unknown): unknown
  gen(subject: unknown, detail?: unknown): Request
}

/** The questions to one TypeScript 7 process. A message costs far more than most answers do. */
export interface Questions {
  /** A method that asks each question only once, and takes part in `together`. Some can be given a list of subjects. */
  remembering(method: Method, takesList?: boolean): (subject: unknown, detail?: unknown) => unknown
  readonly together: Together
}

const UNANSWERED = Symbol('unanswered')

/** The answers of one method for one second argument, by their first. */
interface Topic {
  readonly answers: Map<unknown, unknown>
  /** The subjects that are still to be sent. */
  readonly open: unknown[]
  requests(subjects: unknown[]): Request[]
  answersIn(results: unknown[]): unknown[]
}

// Each request is an argument of `batch`, and a call can have only so many.
const MAX_REQUESTS = 10_000

/** Starts with no answers. */
export function createQuestions(api: Native.API): Questions {
  const topics: Topic[] = []
  let isCollecting = false

  function addTopic(method: Method, detail: unknown, takesList: boolean): Topic {
    const topic: Topic = {
      answers: new Map(),
      open: [],
      requests: (subjects) => (takesList ? [method.gen(subjects)] : subjects.map((one) => method.gen(one, detail))),
      answersIn: (results) => (takesList ? results.flat() : results),
    }
    topics.push(topic)
    return topic
  }

  function send({ answers, open, requests, answersIn }: Topic): void {
    while (open.length > 0) {
      const subjects = open.splice(0, MAX_REQUESTS)
      const given = answersIn(api.batch(...requests(subjects)))
      for (const [index, subject] of subjects.entries()) answers.set(subject, given[index])
    }
  }

  return {
    remembering(method, takesList = false) {
      const byDetail = new Map<unknown, Topic>()
      return (subject, detail) => {
        if (!byDetail.has(detail)) byDetail.set(detail, addTopic(method, detail, takesList))
        const { answers, open } = byDetail.get(detail) as Topic
        if (!answers.has(subject)) {
          answers.set(subject, isCollecting ? UNANSWERED : method(subject, detail))
          if (isCollecting) open.push(subject)
        }
        const answer = answers.get(subject)
        if (answer === UNANSWERED) throw UNANSWERED
        return answer
      }
    },
    together(items, step) {
      for (let left = items; left.length > 0; topics.forEach(send)) {
        isCollecting = true
        left = left.filter((item) => isStopped(() => step(item)))
        isCollecting = false
      }
    },
  }
}

function isStopped(step: () => unknown): boolean {
  try {
    step()
    return false
  } catch (error) {
    // Any other error comes up again in the rule that needs this step, which can say where.
    return error === UNANSWERED
  }
}
