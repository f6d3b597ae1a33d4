'use client'

import { type ReactNode, useEffect, useState } from 'react'
import { addBook } from './add'

async function describe(year: number): Promise<unknown> {
  const result = await addBook(year)
  if (result.status === 409) return result.error.data.existingId
  return !result.ok && result.error.name === 'FetchValidationError' && result.error.issues[0]?.path
}

export default function Page(): ReactNode {
  const [text, setText] = useState<string>()
  useEffect(() => {
    Promise.all([describe(1815), describe(12)]).then(
      (all) => setText(all.join()),
      (error) => setText(String(error)),
    )
  }, [])
  return <main id={text && 'done'}>{text}</main>
}
