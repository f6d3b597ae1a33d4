/** Cuts text that arrives in pieces into lines, at LF, CRLF or CR, wherever the pieces break. */
export class LineSplitter {
  #unfinished = ''
  #endedInCarriageReturn = false

  /** The text since the last line ending. */
  get unfinished(): string {
    return this.#unfinished
  }

  /** The lines that this piece completes. */
  push(piece: string): string[] {
    if (!piece) return []
    const text = this.#endedInCarriageReturn && piece[0] === '\n' ? piece.slice(1) : piece
    this.#endedInCarriageReturn = piece.endsWith('\r')
    const lines = text.split(/\r\n|\r|\n/)
    lines[0] = this.#unfinished + lines[0]
    this.#unfinished = lines.pop() as string
    return lines
  }
}
