import { emitGo } from '../emit/go/emit.ts'
import { emitPython } from '../emit/python/emit.ts'
import { toNamedTypes } from '../passes/named-types/named-types.ts'
import { splitRequestModels } from '../passes/request-models.ts'
import { select } from './select.ts'
import type { Target } from './target.ts'

/** Only the models, in Python or Go. */
export const printModels: Target = async (read, settings, observer) => {
  const { whole, api, nameOf, warnings } = select(read, settings, {
    prepare: (view) =>
      splitRequestModels(view.api, { openEnums: false, converts: false, keepsWriteOnly: true }),
  })
  const types = toNamedTypes(whole, api, nameOf)
  observer.onStage?.('Printing')
  const { name, text, count } =
    settings.language === 'go' ? emitGo(types, settings.goPackage) : emitPython(types)
  return { files: new Map([[name, Buffer.from(text)]]), warnings, models: count }
}
