import type { Model } from '../ir/api.ts'
import { spendOutput, workingOn } from '../shared/budget.ts'

/** The output of a language that has only models. */
export interface ModelsFile {
  name: string
  text: string
  /** How many types it declares. */
  count: number
}

/** Prints each model within the run's budget, so that a refusal names the one that is too big. */
export function printEach(models: readonly Model[], print: (model: Model) => string[]): string[] {
  return models.flatMap((model) =>
    workingOn(`the model "${model.title}"`, () => {
      const declarations = print(model)
      for (const { length } of declarations) spendOutput(length)
      return declarations
    }),
  )
}
