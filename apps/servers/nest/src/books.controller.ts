import {
  Body,
  type CanActivate,
  Controller,
  Delete,
  type ExecutionContext,
  Get,
  HttpCode,
  type MessageEvent,
  NotFoundException,
  Param,
  ParseIntPipe,
  Patch,
  Post,
  Query,
  Sse,
  StreamableFile,
  UnauthorizedException,
  UploadedFile,
  UseGuards,
  UseInterceptors,
} from '@nestjs/common'
import { FileInterceptor } from '@nestjs/platform-express'
import { ApiBearerAuth, ApiBody, ApiConsumes } from '@nestjs/swagger'
import { interval, map, type Observable } from 'rxjs'
import {
  BookDto,
  BookQueryDto,
  CoverDto,
  CreateBookDto,
  LoginDto,
  SessionDto,
  UpdateBookDto,
} from './books.dto.js'

class AuthGuard implements CanActivate {
  canActivate(context: ExecutionContext): boolean {
    const { authorization } = context.switchToHttp().getRequest().headers
    if (authorization !== 'Bearer ada-token') throw new UnauthorizedException()
    return true
  }
}

@Controller()
export class AppController {
  @Post('login')
  login(@Body() { password }: LoginDto): SessionDto {
    if (password !== 'bookworm') throw new UnauthorizedException(`${password} is not the password`)
    return { token: 'ada-token' }
  }

  @Get('version')
  version(): string {
    return '1.10'
  }

  @Sse('ticks')
  ticks(): Observable<MessageEvent> {
    return interval(10).pipe(map((n) => ({ data: { n } })))
  }
}

@ApiBearerAuth()
@UseGuards(AuthGuard)
@Controller('books')
export class BooksController {
  private readonly books = new Map<number, BookDto>()
  private readonly covers = new Map<number, Buffer>()
  private lastId = 0

  @Get()
  list(@Query() { genre, page = 1 }: BookQueryDto): BookDto[] {
    const found = [...this.books.values()].filter((book) => genre?.includes(book.genre) ?? true)
    return found.slice(page * 2 - 2, page * 2)
  }

  @Post()
  create(@Body() dto: CreateBookDto): BookDto {
    const book = { ...dto, id: ++this.lastId, addedAt: new Date() }
    this.books.set(book.id, book)
    return book
  }

  @Get(':id')
  find(@Param('id', ParseIntPipe) id: number): BookDto {
    const book = this.books.get(id)
    if (!book) throw new NotFoundException('Book not found')
    return book
  }

  @Patch(':id')
  update(@Param('id', ParseIntPipe) id: number, @Body() dto: UpdateBookDto): BookDto {
    return Object.assign(this.find(id), JSON.parse(JSON.stringify(dto)))
  }

  @Delete(':id')
  @HttpCode(204)
  remove(@Param('id', ParseIntPipe) id: number): void {
    this.books.delete(id)
  }

  @Post(':id/cover')
  @UseInterceptors(FileInterceptor('file'))
  @ApiConsumes('multipart/form-data')
  @ApiBody({ type: CoverDto })
  upload(@Param('id', ParseIntPipe) id: number, @UploadedFile() file: Express.Multer.File): string {
    this.covers.set(id, file.buffer)
    return file.originalname
  }

  @Get(':id/cover')
  download(@Param('id', ParseIntPipe) id: number): StreamableFile {
    return new StreamableFile(this.covers.get(id) ?? Buffer.alloc(0))
  }
}
