import { MediaType, Operation, Parameter, property, Response, route, Schema, schema } from 'oasmith/builder';
import { Money } from './money.js';

@schema({ description: 'A book that is for sale.' })
export class Book {
  @property(Schema.uuid(), { required: true })
  id!: string;

  @property(Schema.string().minLength(1), { required: true })
  title!: string;

  @property(Money, { nullable: true })
  price!: Money | null;
}

export class BookController {
  constructor(private readonly books: ReadonlyMap<string, Book>) {}

  @route(
    '/books/{id}',
    Operation.get()
      .operationId('books.show')
      .summary('Show a book')
      .tags('Books')
      .parameters(Parameter.path('id').schema(Schema.uuid()))
      .responses(Response.ok().content(MediaType.json().schema(Book))),
  )
  show(id: string): Book | undefined {
    return this.books.get(id);
  }
}
