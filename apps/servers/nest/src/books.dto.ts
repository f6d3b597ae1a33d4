import { ApiProperty, PartialType } from '@nestjs/swagger'
import { Type } from 'class-transformer'
import { IsEnum, IsInt, IsNotEmpty, IsOptional, IsString, Min } from 'class-validator'

export enum Genre {
  Fiction = 'fiction',
  Poetry = 'poetry',
}

export class LoginDto {
  @IsString() username: string
  @IsString() password: string
}

export class SessionDto {
  token: string
}

export class CreateBookDto {
  @IsString() @IsNotEmpty() title: string
  @IsEnum(Genre) genre: Genre
  @IsOptional() @IsString() note?: string | null
}

export class UpdateBookDto extends PartialType(CreateBookDto) {}

export class BookDto extends CreateBookDto {
  id: number
  addedAt: Date
}

export class BookQueryDto {
  @IsOptional() @IsEnum(Genre, { each: true }) genre?: Genre[]
  @IsOptional() @Type(() => Number) @IsInt() @Min(1) page?: number
}

export class CoverDto {
  @ApiProperty({ type: 'string', format: 'binary' }) file: unknown
}
