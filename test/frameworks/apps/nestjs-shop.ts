/** A small NestJS service with its default error handling. Usage: nestjs-shop.js <port> */
import 'reflect-metadata';
import {
  Body,
  type CanActivate,
  ConflictException,
  Controller,
  Delete,
  type ExecutionContext,
  Get,
  Module,
  NotFoundException,
  Param,
  ParseIntPipe,
  Post,
  UnauthorizedException,
  UseGuards,
  ValidationPipe,
} from '@nestjs/common';
import { NestFactory } from '@nestjs/core';
import {
  ApiBearerAuth,
  ApiConflictResponse,
  ApiCreatedResponse,
  ApiOkResponse,
  ApiProperty,
  DocumentBuilder,
  SwaggerModule,
} from '@nestjs/swagger';
import { ThrottlerGuard, ThrottlerModule } from '@nestjs/throttler';
import { IsString } from 'class-validator';

class Customer {
  @ApiProperty({ example: 'ada@example.com' }) email!: string;
}

class Order {
  @ApiProperty() @IsString() name!: string;
  @ApiProperty({ required: false, example: '2' }) quantity?: number;
  @ApiProperty({ required: false, nullable: true, type: Customer }) customer?: Customer;
}

class SignedIn implements CanActivate {
  canActivate(context: ExecutionContext) {
    const { headers, method } = context.switchToHttp().getRequest();
    if (!headers.authorization) throw new UnauthorizedException();
    return method !== 'DELETE';
  }
}

@Controller('orders')
@ApiBearerAuth()
@UseGuards(SignedIn)
class OrdersController {
  @Post()
  @ApiCreatedResponse({ type: Order })
  @ApiConflictResponse({ description: 'Sold out' })
  place(@Body() _order: Order) {
    throw new ConflictException();
  }

  @Get(':id')
  @ApiOkResponse({ type: Order })
  read(@Param('id', ParseIntPipe) _id: number) {
    throw new NotFoundException();
  }

  @Delete(':id')
  cancel(@Param('id', ParseIntPipe) _id: number) {}
}

@Controller('health')
@UseGuards(ThrottlerGuard)
class HealthController {
  @Get()
  check() {
    throw new Error('The database is down.');
  }
}

@Module({
  imports: [ThrottlerModule.forRoot([{ ttl: 60_000, limit: 1 }])],
  controllers: [OrdersController, HealthController],
})
class ShopModule {}

const app = await NestFactory.create(ShopModule, { logger: false });
app.useGlobalPipes(new ValidationPipe());
const document = SwaggerModule.createDocument(
  app,
  new DocumentBuilder().setTitle('Shop').addBearerAuth().build(),
);
SwaggerModule.setup('docs', app, document, { jsonDocumentUrl: 'openapi.json' });
await app.listen(Number(process.argv[2]), '127.0.0.1');
