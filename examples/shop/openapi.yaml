# What a generator gives you: the happy paths, with no examples, errors, groups or security.
openapi: 3.1.0
info:
  title: Shop API
  version: 1.4.0
  description: Browse the catalogue and place orders.
servers:
  - url: https://shop.example.com/v1
tags:
  - name: Products
    description: What is for sale.
  - name: Orders
    description: What customers have bought.
paths:
  /products:
    get:
      operationId: listProducts
      summary: List products
      tags: [Products]
      parameters:
        - name: limit
          in: query
          schema: { type: integer, minimum: 1, maximum: 100, default: 20 }
      responses:
        "200":
          description: A page of products.
          content:
            application/json:
              schema:
                type: array
                items: { $ref: "#/components/schemas/Product" }
  /products/{productId}:
    get:
      operationId: getProduct
      summary: Get a product
      tags: [Products]
      parameters:
        - { name: productId, in: path, required: true, schema: { type: string } }
      responses:
        "200":
          description: The product.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Product" }
        "404":
          description: No such product, or it is no longer sold.
  /orders:
    post:
      operationId: placeOrder
      summary: Place an order
      tags: [Orders]
      requestBody:
        required: true
        content:
          application/json:
            schema: { $ref: "#/components/schemas/Order" }
      responses:
        "201":
          description: The order as it was accepted.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Order" }
  /me:
    get:
      operationId: getCustomer
      summary: Get the signed-in customer
      tags: [Customers]
      responses:
        "200":
          description: The customer.
          content:
            application/json:
              schema: { $ref: "#/components/schemas/Customer" }
  /health:
    get:
      operationId: getHealth
      summary: Check the service
      tags: [Status]
      responses:
        "204":
          description: The service is up.
components:
  schemas:
    Money:
      type: object
      required: [amount, currency]
      properties:
        amount: { type: number, multipleOf: 0.01 }
        currency: { type: string, pattern: "^[A-Z]{3}$" }
    Product:
      type: object
      required: [id, name, price]
      properties:
        id: { type: string }
        name: { type: string }
        price: { $ref: "#/components/schemas/Money" }
        inStock: { type: boolean }
    Order:
      type: object
      required: [id, status, items]
      properties:
        id: { type: string, format: uuid, readOnly: true }
        status: { type: string, enum: [placed, shipped, cancelled], readOnly: true }
        note: { type: string, maxLength: 200 }
        items:
          type: array
          minItems: 1
          items:
            type: object
            required: [productId, quantity]
            properties:
              productId: { type: string }
              quantity: { type: integer, minimum: 1 }
    Customer:
      type: object
      required: [email]
      properties:
        email: { type: string, format: email }
        since: { type: string, format: date }
