"""A library API as FastAPI's tutorial would have it written."""
import asyncio
import itertools
import os
from datetime import date
from enum import Enum
from typing import List, Optional

import uvicorn
from fastapi import Depends, FastAPI, Form, HTTPException, Query, Response, UploadFile
from fastapi.responses import StreamingResponse
from fastapi.security import OAuth2PasswordBearer, OAuth2PasswordRequestForm
from pydantic import BaseModel, Field

app = FastAPI()
oauth2 = OAuth2PasswordBearer(tokenUrl="token")


class Genre(str, Enum):
    fiction = "fiction"
    poetry = "poetry"


class BookIn(BaseModel):
    title: str = Field(min_length=1)
    genre: Genre
    note: str = ""
    published: Optional[date] = None


class Book(BookIn):
    id: int


class BookUpdate(BaseModel):
    title: Optional[str] = None
    note: Optional[str] = None


class Token(BaseModel):
    access_token: str
    token_type: str


books = {}
covers = {}
ids = itertools.count(1)


def current_user(token: str = Depends(oauth2)):
    if token != "ada-token":
        raise HTTPException(401, f"Unknown token {token}")


def find(book_id: int, _=Depends(current_user)) -> Book:
    if book_id not in books:
        raise HTTPException(404, "Book not found")
    return books[book_id]


@app.post("/token")
def login(form: OAuth2PasswordRequestForm = Depends()) -> Token:
    if (form.username, form.password) != ("ada", "bookworm"):
        raise HTTPException(400, "Incorrect username or password")
    return Token(access_token="ada-token", token_type="bearer")


@app.get("/books", dependencies=[Depends(current_user)])
def list_books(
    genre: List[Genre] = Query([]), q: Optional[str] = None, skip: int = 0, limit: int = 2
) -> List[Book]:
    found = [b for b in books.values() if (not genre or b.genre in genre) and (q or "") in b.title]
    return found[skip : skip + limit]


@app.post("/books", status_code=201, dependencies=[Depends(current_user)])
def add_book(book: BookIn) -> Book:
    added = Book(id=next(ids), **book.dict())
    books[added.id] = added
    return added


@app.get("/books/{book_id}")
def get_book(book: Book = Depends(find)) -> Book:
    return book


@app.patch("/books/{book_id}")
def change_book(change: BookUpdate, book: Book = Depends(find)) -> Book:
    books[book.id] = book.copy(update=change.dict(exclude_unset=True))
    return books[book.id]


@app.delete("/books/{book_id}", status_code=204)
def delete_book(book: Book = Depends(find)):
    del books[book.id]


@app.put("/books/{book_id}/cover")
async def upload_cover(file: UploadFile, caption: str = Form(""), book: Book = Depends(find)):
    covers[book.id] = await file.read()
    return {"filename": file.filename, "caption": caption}


@app.get("/books/{book_id}/cover")
def download_cover(book: Book = Depends(find)):
    return Response(covers[book.id], media_type="image/png")


@app.get("/ticks")
def ticks():
    async def events():
        for n in itertools.count():
            yield f'data: {{"n": {n}}}\n\n'
            await asyncio.sleep(0.01)

    return StreamingResponse(events(), media_type="text/event-stream")


uvicorn.run(app, host="127.0.0.1", port=int(os.environ["PORT"]))
