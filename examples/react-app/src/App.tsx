import { useQueryClient } from '@tanstack/react-query'
import { type ReactNode, useState } from 'react'
import { AddBook } from './AddBook'
import { BookList } from './BookList'
import { session } from './client'
import { SignIn } from './SignIn'

export function App(): ReactNode {
  const cache = useQueryClient()
  const [isSignedIn, setSignedIn] = useState(false)

  function setToken(token?: string): void {
    session.token = token
    cache.clear()
    setSignedIn(token !== undefined)
  }

  return (
    <>
      <header>
        <h1>Library</h1>
        {isSignedIn && (
          <button type="button" className="quiet" onClick={() => setToken()}>
            Sign out
          </button>
        )}
      </header>
      {isSignedIn ? (
        <main className="shelf">
          <BookList />
          <AddBook />
        </main>
      ) : (
        <main className="narrow">
          <SignIn onToken={setToken} />
        </main>
      )}
    </>
  )
}
