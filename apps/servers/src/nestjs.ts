import { createDocument, ModelInterceptor, ModelPipe, Returns } from '@modelcast/nestjs'
import {
  Body,
  Controller,
  Get,
  Module,
  type NestInterceptor,
  NotFoundException,
  Param,
  Patch,
  Post,
  Put,
  Query,
  type Type,
  UseInterceptors,
} from '@nestjs/common'
import { type AbstractHttpAdapter, NestFactory, Reflector } from '@nestjs/core'
import { DocumentBuilder, SwaggerModule } from '@nestjs/swagger'
import type { Server } from './server.ts'
// Not `import type`: NestJS finds a parameter's model by its class, at run time.
import { Avatar, NewUser, User, UserPage, UserPatch, UserPath, UserSearch, Users } from './users.ts'

function notFound(): never {
  throw new NotFoundException('There is no such user')
}

/** Serves the API with NestJS. Each adapter has its own `FileInterceptor`. */
export async function startNest(
  port: number,
  adapter: AbstractHttpAdapter,
  FileInterceptor: (field: string, options: { limits: { fileSize: number } }) => Type<NestInterceptor>,
): Promise<Server> {
  @Controller('users')
  class UsersController {
    constructor(private readonly users: Users) {}

    @Post()
    @Returns(User)
    create(@Body() user: NewUser): Promise<User> {
      return this.users.create(user)
    }

    @Get()
    @Returns(UserPage)
    list(@Query() search: UserSearch): UserPage {
      return this.users.list(search)
    }

    @Patch(':id')
    @Returns(User)
    update(@Param() { id }: UserPath, @Body() patch: UserPatch): User {
      return this.users.update(id, patch) ?? notFound()
    }

    @Put(':id/avatar')
    @UseInterceptors(FileInterceptor('image', { limits: { fileSize: 1_000_000 } }))
    @Returns(User)
    setAvatar(@Param() { id }: UserPath, @Body() { image }: Avatar): User {
      return this.users.update(id, { avatarBytes: image.size }) ?? notFound()
    }
  }

  @Module({ controllers: [UsersController], providers: [Users] })
  class AppModule {}

  const app = await NestFactory.create(AppModule, adapter, { logger: ['error', 'warn'] })
  app.useGlobalPipes(new ModelPipe())
  app.useGlobalInterceptors(new ModelInterceptor(app.get(Reflector)))
  const document = createDocument(app, new DocumentBuilder().setTitle('Users').build())
  SwaggerModule.setup('docs', app, document, { ui: false, jsonDocumentUrl: 'openapi.json' })

  await app.listen(port, '127.0.0.1')
  return { url: await app.getUrl(), close: () => app.close() }
}
