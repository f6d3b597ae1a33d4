// A library API as NestJS's manual would have it written, with the Swagger plug-in of its command.
import { Module, ValidationPipe } from '@nestjs/common'
import { NestFactory } from '@nestjs/core'
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import { AppController, BooksController } from './books.controller.js'

@Module({ controllers: [AppController, BooksController] })
class AppModule {}

const app = await NestFactory.create(AppModule)
app.useGlobalPipes(new ValidationPipe({ transform: true }))
const config = new DocumentBuilder().addBearerAuth().build()
SwaggerModule.setup('docs', app, SwaggerModule.createDocument(app, config))
await app.listen(Number(process.env.PORT), '127.0.0.1')
