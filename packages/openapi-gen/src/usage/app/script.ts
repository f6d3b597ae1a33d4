import { ts } from 'ts-morph'

/** The call that stands for a template, and for whatever a template does with a value. */
export const TEMPLATE = '__template'

/** Whether some code can be parsed. */
function isValid(code: string): boolean {
  const file = ts.createSourceFile('template.ts', code, ts.ScriptTarget.Latest)
  // The public way to these diagnostics needs a whole program.
  return (file as ts.SourceFile & { parseDiagnostics: unknown[] }).parseDiagnostics.length === 0
}

/** The code of a file, as TypeScript. It is put together from pieces, and knows where each was. */
export class Script {
  readonly source: string
  code = ''
  hasJsx = false
  /** Where the source has code that could not be read. */
  readonly unreadable: number[] = []
  /** Where each piece starts in the code, and its offset in the source. */
  readonly #pieces: { start: number; offset: number }[] = []

  constructor(source: string) {
    this.source = source
  }

  /** Adds the text that is at `offset` in the source, wrapped in `before` and `after`. */
  add(text: string, offset: number, before = '', after = ''): void {
    this.#pieces.push({ start: this.code.length, offset: offset - before.length })
    this.code += `${before}${text}${after}\n;`
  }

  /** Adds a piece of a template, if it is expressions, statements or parameters. */
  tryExpression(text: string, offset: number): boolean {
    const forms = [
      [`${TEMPLATE}(`, '\n)'],
      [`${TEMPLATE}(async () => {`, '\n})'],
      ['void ((', '\n) => {})'],
    ]
    const form = forms.find(([before, after]) => isValid(before + text + after))
    if (form) this.add(text, offset, ...form)
    return form !== undefined
  }

  /** The `line:column` in the source of a position in the code. */
  placeOf(position: number): string {
    const piece = this.#pieces.findLast(({ start }) => start <= position)
    const shift = piece ? piece.offset - piece.start : 0
    return this.placeInSource(Math.max(0, position + shift))
  }

  placeInSource(offset: number): string {
    const lines = this.source.slice(0, offset).split('\n')
    return `${lines.length}:${(lines.at(-1)?.length ?? 0) + 1}`
  }
}
