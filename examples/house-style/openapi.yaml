openapi: 3.1.0
info: { title: Shop, version: 1.0.0 }
paths:
  /coupons:
    get:
      summary: List coupons
      tags: [Coupons]
      responses:
        '200':
          description: Successful Response
          content:
            application/json:
              schema: { type: array, items: { type: string } }
