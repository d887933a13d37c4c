openapi: 3.1.0
info:
  title: Parcel service
  description: Tracking for customers, and tools for the depots.
  version: 1.0.0
servers:
  - url: https://api.example.com
  - url: https://staging.example.com
    x-internal: true
tags:
  - name: Parcels
  - name: Depots
paths:
  /parcels/{id}:
    parameters:
      - { name: id, in: path, required: true, schema: { type: string }, example: P-1042 }
    get:
      tags: [Parcels]
      summary: Track a parcel
      parameters:
        - { name: skipCache, in: query, schema: { type: boolean }, example: true, x-internal: true }
      responses:
        '200':
          description: The parcel.
          content:
            application/json:
              schema: { $ref: '#/components/schemas/Parcel' }
    delete:
      tags: [Parcels]
      summary: Write off a lost parcel
      x-internal: true
      responses:
        '204': { description: It is written off. }
  /depots:
    get:
      tags: [Depots]
      summary: List the depots
      responses:
        '200':
          description: All depots.
          content:
            application/json:
              schema: { type: array, items: { $ref: '#/components/schemas/Depot' } }
components:
  schemas:
    Parcel:
      type: object
      required: [id, status, fraudScore]
      properties:
        id: { type: string }
        status: { enum: [sorted, shipped, delivered] }
        fraudScore: { type: number, x-internal: true }
      examples:
        - { id: P-1042, status: shipped, fraudScore: 0.02 }
    Depot:
      type: object
      properties:
        code: { type: string }
      examples:
        - { code: LEJ-1 }
