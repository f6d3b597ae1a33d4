// Aliases, references and compositions multiply, so a kilobyte of input can ask for gigabytes of
// work. One budget for the whole run, which grows with the input, bounds all of them together.
import { AsyncLocalStorage } from 'node:async_hooks'
import { DescriptionError, LimitError, type Place } from './problems.ts'

/** What any run may use, and what each character of its input adds to that. */
const ALLOWANCES = {
  /** A step is about one node that is made or visited. */
  work: { base: 3_000_000, perCharacter: 10, unit: 'steps of work' },
  output: { base: 2_000_000, perCharacter: 20, unit: 'characters of output' },
} as const

type Resource = keyof typeof ALLOWANCES

/**
 * What the error names when a limit is passed: a place in the description, a phrase such as
 * `the model "Pet"`, or a function that makes its own error from the reason.
 */
export type Subject = Place | string | ((reason: string) => Error)

interface Budget {
  inputSize: number
  spent: Record<Resource, number>
  subject: Subject
}

// Held by the async context, so that runs in one process never share a budget.
const budgets = new AsyncLocalStorage<Budget>()

function assertWithin(budget: Budget, resource: Resource, amount: number): void {
  const { base, perCharacter, unit } = ALLOWANCES[resource]
  const limit = base + perCharacter * budget.inputSize
  if (budget.spent[resource] + amount <= limit) return
  const { subject } = budget
  const reason = `takes the run past its limit of ${limit.toLocaleString('en-US')} ${unit}, which is far more than a description of this size needs`
  if (typeof subject === 'function') throw subject(reason)
  if (typeof subject === 'string') throw new LimitError(`Cannot generate: ${subject} ${reason}.`)
  throw new DescriptionError(`this ${reason}`, subject.holder, subject.key)
}

function spend(resource: Resource, amount: number): void {
  const budget = budgets.getStore()
  if (!budget) return
  assertWithin(budget, resource, amount)
  budget.spent[resource] += amount
}

/** Runs a function with a budget of its own. Outside of one, nothing is counted. */
export function withBudget<Result>(run: () => Result): Result {
  return budgets.run(
    { inputSize: 0, spent: { work: 0, output: 0 }, subject: 'the description' },
    run,
  )
}

/** Raises the limits for input that has been read. */
export function creditInput(characters: number): void {
  const budget = budgets.getStore()
  if (budget) budget.inputSize += characters
}

/** Names what a synchronous function works on. If a limit is passed, the innermost one is named. */
export function workingOn<Result>(subject: Subject, work: () => Result): Result {
  const budget = budgets.getStore()
  if (!budget) return work()
  const outer = budget.subject
  budget.subject = subject
  try {
    return work()
  } finally {
    budget.subject = outer
  }
}

/** Counts work, and throws once there has been too much. */
export function spendWork(steps = 1): void {
  spend('work', steps)
}

/** Counts finished output, and throws once there has been too much. */
export function spendOutput(characters: number): void {
  spend('output', characters)
}

/** Throws if text of this length could not be output. For a fragment, which is counted later. */
export function assertOutputFits(characters: number): void {
  const budget = budgets.getStore()
  if (budget) assertWithin(budget, 'output', characters)
}
