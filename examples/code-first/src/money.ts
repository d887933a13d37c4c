import { Schema } from 'oasmith/builder';

/** A class that describes itself, with no decorators. */
export class Money {
  constructor(
    readonly cents: number,
    readonly currency: 'EUR' | 'USD',
  ) {}

  static describeSchema(schema: Schema): Schema {
    return schema
      .type('object')
      .properties(Schema.integer('cents').minimum(0), Schema.string('currency').enum('EUR', 'USD'))
      .required('cents', 'currency');
  }
}
