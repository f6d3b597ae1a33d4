import type { ComponentProps, ReactNode } from 'react'

export function Field({
  label,
  problem,
  ...input
}: ComponentProps<'input'> & { label: string; problem?: string | undefined }): ReactNode {
  return (
    <label>
      {label}
      <input {...input} aria-invalid={problem !== undefined} />
      {problem && <small role="alert">{problem}</small>}
    </label>
  )
}
