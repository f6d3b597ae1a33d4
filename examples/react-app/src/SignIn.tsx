import { FetchResponseError } from '@fetchtree/fetch'
import { mutationOptions } from '@fetchtree/fetch/tanstack'
import { useMutation } from '@tanstack/react-query'
import type { ReactNode, SubmitEvent } from 'react'
import { client } from './client'
import { Field } from './Field'

export function SignIn({ onToken }: { onToken: (token: string) => void }): ReactNode {
  const { mutate, error, isPending } = useMutation({
    ...mutationOptions(client.sessions.POST),
    onSuccess: ({ token }) => onToken(token),
  })
  const isRefused = error instanceof FetchResponseError && error.status === 401

  function submit(event: SubmitEvent<HTMLFormElement>): void {
    event.preventDefault()
    const form = new FormData(event.currentTarget)
    mutate({ body: { email: String(form.get('email')), password: String(form.get('password')) } })
  }

  return (
    <form className="card" onSubmit={submit}>
      <h2>Sign in</h2>
      <Field label="Email" name="email" type="email" defaultValue="reader@example.com" required />
      <Field
        label="Password"
        name="password"
        type="password"
        placeholder="Try bookworm"
        required
        problem={isRefused ? error.data.title : error?.message}
      />
      <button type="submit" disabled={isPending}>
        Sign in
      </button>
    </form>
  )
}
