import { t } from '@modelcast/core'
import { Body, Controller, createParamDecorator, Get, Headers, Param, Post, Query, Res } from '@nestjs/common'
import { ApiOperation, ApiProperty } from '@nestjs/swagger'
import * as models from '../../http/test/models'
import { ModelPipe, Returns } from '../src/index'

/** The handlers that have run, by name. */
export const calls: string[] = []

const AllHeaders = createParamDecorator((_, context) => context.switchToHttp().getRequest().headers)

class Plain {
  @ApiProperty() name!: string
}

@Controller()
export class Requests {
  @ApiOperation({ summary: 'Every part' })
  @Post('parts/:id')
  parts(@Param() ids: models.Ids, @Query() page: models.Page, @Body() user: models.NewUser): unknown {
    calls.push('parts')
    return [ids, page, user.greet()]
  }

  @Post('keys/:id')
  keys(
    @Param('id', new ModelPipe(t.int())) id: number,
    @Query('tag', new ModelPipe(t.array(t.string()).default([]))) tag: string[],
    @Body('user') user: models.NewUser,
    @Body('count', new ModelPipe(t.int().optional())) count: number,
  ): unknown {
    return { id, tag, greeting: user.greet(), count }
  }

  @Post('list')
  list(@Body(new ModelPipe(t.array(models.NewUser))) users: models.NewUser[]): string[] {
    return users.map((user) => user.greet())
  }

  @Post('schema')
  schema(@Body({ schema: t.array(models.NewUser) }) users: models.NewUser[]): string[] {
    return users.map((user) => user.greet())
  }

  @Post('erased')
  erased(@Body() users: models.NewUser[]): unknown {
    return { count: users.length }
  }

  @Post('numbers')
  numbers(@Body({ transform: (texts: string[]) => texts.map(Number) }) numbers: number[]): unknown {
    return numbers
  }

  @Post('plain')
  plain(@Body() body: Plain): unknown {
    return body
  }

  @Post('signup')
  signup(@Body() body: models.Signup): unknown {
    return body
  }

  @Post('survey')
  survey(@Body() body: models.Survey): unknown {
    return body
  }

  @Get('version')
  version(@AllHeaders(new ModelPipe(t.object({ version: t.int().alias('x-version') }))) headers: object): unknown {
    return headers
  }
}

@Controller()
export class Replies {
  @Returns(models.User, { description: 'The user' })
  @Get('account')
  account(): models.Account {
    return models.account()
  }

  @Get('accounts')
  @Returns(t.array(models.User))
  async accounts(): Promise<unknown> {
    return [models.account(), { id: 2, fullName: 'Bo', passwordHash: 'hunter2' }]
  }

  @Returns(models.User)
  @Get('changed')
  changed(): unknown {
    return Object.assign(models.account(), { id: 'hunter2' })
  }

  @Returns(t.string().nullable())
  @Get('text')
  text(@Query('text') text?: string): unknown {
    return text ?? null
  }

  @Returns(models.User, { status: 200 })
  @Returns(models.Ids, { status: 202 })
  @Get('status/:status')
  status(
    @Param('status') status: string,
    @Res({ passthrough: true }) response: { status(code: number): void },
  ): unknown {
    response.status(Number(status))
    return models.account()
  }
}

@Controller()
export class Mistakes {
  @Get('headers')
  headers(@Headers() headers: models.Ids): unknown {
    return headers
  }

  @Returns(models.User)
  @Get('itself')
  itself(@Res() response: { send(body: unknown): void }): void {
    response.send(models.account())
  }
}
